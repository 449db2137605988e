export const air = `
CREATE TABLE air_cargo (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  packages INTEGER NOT NULL,
  weight TEXT NOT NULL,
  goods TEXT NOT NULL,
  billNumber TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (side, awbNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX air_cargo_by_bill ON air_cargo (billNumber);

CREATE TABLE air_stock (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  area TEXT NOT NULL,
  stored INTEGER NOT NULL,
  declared INTEGER NOT NULL,
  forReshipment INTEGER NOT NULL,
  damaged INTEGER NOT NULL DEFAULT FALSE,
  PRIMARY KEY (side, awbNumber, area),
  FOREIGN KEY (side, awbNumber) REFERENCES air_cargo
) STRICT, WITHOUT ROWID;

CREATE TABLE air_marks (
  side TEXT NOT NULL,
  awbNumber TEXT NOT NULL,
  mark TEXT NOT NULL,
  area TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (side, awbNumber, mark),
  FOREIGN KEY (side, awbNumber) REFERENCES air_cargo
) STRICT, WITHOUT ROWID;

CREATE TABLE air_storage_permits (
  awbNumber TEXT NOT NULL,
  area TEXT NOT NULL,
  applicant TEXT NOT NULL,
  permitEnd TEXT NOT NULL,
  grantedThrough TEXT NOT NULL,
  PRIMARY KEY (awbNumber, area)
) STRICT, WITHOUT ROWID;

CREATE TABLE air_transports (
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
