export const spool = `
CREATE TABLE spoolClaims (
  batch TEXT NOT NULL,
  name TEXT NOT NULL,
  answered INTEGER NOT NULL,
  PRIMARY KEY (batch, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE spoolFollowUps (
  name TEXT PRIMARY KEY,
  answered INTEGER NOT NULL,
  size INTEGER NOT NULL,
  digest TEXT NOT NULL,
  keptAt INTEGER NOT NULL,
  dueAt INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX spoolFollowUps_by_time ON spoolFollowUps (dueAt);

CREATE TABLE spoolDeliveries (
  staged TEXT PRIMARY KEY,
  sequence INTEGER NOT NULL,
  recipient TEXT NOT NULL,
  outputCode TEXT NOT NULL
) STRICT, WITHOUT ROWID;
`;
