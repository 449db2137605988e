export const air = `
CREATE TABLE airCargo (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  packages INTEGER NOT NULL,
  weight TEXT NOT NULL,
  goods TEXT NOT NULL,
  billNumber TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (side, awbNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX airCargo_by_bill ON airCargo (billNumber);

CREATE TABLE airStock (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  area TEXT NOT NULL,
  stored INTEGER NOT NULL,
  declared INTEGER NOT NULL,
  forReshipment INTEGER NOT NULL,
  damaged INTEGER NOT NULL DEFAULT FALSE,
  PRIMARY KEY (side, awbNumber, area),
  FOREIGN KEY (side, awbNumber) REFERENCES airCargo
) STRICT, WITHOUT ROWID;

CREATE TABLE airMarks (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  mark TEXT NOT NULL,
  area TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (side, awbNumber, mark),
  FOREIGN KEY (side, awbNumber) REFERENCES airCargo
) STRICT, WITHOUT ROWID;

CREATE TABLE airStoragePermits (
  awbNumber TEXT NOT NULL,
  area TEXT NOT NULL,
  applicant TEXT NOT NULL,
  permitEnd TEXT NOT NULL,
  grantedThrough TEXT NOT NULL,
  PRIMARY KEY (awbNumber, area)
) STRICT, WITHOUT ROWID;

CREATE TABLE airTransports (
  transportNumber TEXT PRIMARY KEY,
  status TEXT NOT NULL,
  declarant TEXT NOT NULL,
  transportKind TEXT NOT NULL,
  specified TEXT NOT NULL,
  blanketApproval TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  origin TEXT NOT NULL,
  destination TEXT NOT NULL,
  declaredAt TEXT NOT NULL,
  approvedAt TEXT NOT NULL DEFAULT '',
  examined INTEGER NOT NULL DEFAULT FALSE,
  deleted INTEGER NOT NULL DEFAULT FALSE,
  periodDays INTEGER NOT NULL,
  remarks TEXT NOT NULL,
  reference TEXT NOT NULL,
  awbs TEXT NOT NULL DEFAULT '[]'
) STRICT;
`;
