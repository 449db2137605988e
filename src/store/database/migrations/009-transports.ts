export const transports = `
CREATE TABLE transports (
  transportNumber TEXT PRIMARY KEY,
  status TEXT NOT NULL,
  declarant TEXT NOT NULL,
  transportKind TEXT NOT NULL,
  blanketApproval TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  origin TEXT NOT NULL,
  destination TEXT NOT NULL,
  declaredAt TEXT NOT NULL DEFAULT '',
  approvedAt TEXT NOT NULL DEFAULT '',
  examined INTEGER NOT NULL DEFAULT FALSE,
  periodStart TEXT NOT NULL DEFAULT '',
  periodEnd TEXT NOT NULL DEFAULT '',
  entered TEXT NOT NULL DEFAULT '{}'
) STRICT;

CREATE TABLE transportCargo (
  transportNumber TEXT NOT NULL REFERENCES transports ON DELETE CASCADE,
  billNumber TEXT NOT NULL,
  carriedOutAt TEXT NOT NULL DEFAULT '',
  arrivedAt TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (transportNumber, billNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX transportCargo_by_bill ON transportCargo (billNumber);

CREATE TABLE carryOuts (
  number TEXT PRIMARY KEY,
  registrant TEXT NOT NULL,
  origin TEXT NOT NULL,
  destination TEXT NOT NULL,
  carriedOutAt TEXT NOT NULL,
  release TEXT NOT NULL DEFAULT '{}'
) STRICT, WITHOUT ROWID;
`;
