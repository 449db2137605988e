export const containerLists = `
CREATE TABLE containerLists (
  listNumber TEXT PRIMARY KEY,
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,
  operator TEXT NOT NULL,
  containerManager TEXT NOT NULL,
  bondedArea TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  submitter TEXT NOT NULL,
  submittedAt TEXT NOT NULL DEFAULT '',
  outOfHours INTEGER NOT NULL DEFAULT FALSE
) STRICT;
CREATE INDEX containerLists_by_submitter ON containerLists (submitter, submittedAt);

CREATE TABLE listedContainers (
  listNumber TEXT NOT NULL REFERENCES containerLists ON DELETE CASCADE,
  containerNumber TEXT NOT NULL,
  containerSize TEXT NOT NULL,
  containerType TEXT NOT NULL,
  convention TEXT NOT NULL,
  submitted INTEGER NOT NULL DEFAULT FALSE,
  PRIMARY KEY (listNumber, containerNumber)
) STRICT, WITHOUT ROWID;

CREATE TABLE overtimeRequests (
  requestNumber TEXT PRIMARY KEY,
  applicant TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  work TEXT NOT NULL,
  startsAt TEXT NOT NULL,
  endsAt TEXT NOT NULL
) STRICT;
CREATE INDEX overtimeRequests_by_applicant ON overtimeRequests (applicant, customsOffice, work, endsAt);
`;
