/** The call that landed a container or B/L, which names its manifest entry. */
const LANDING_COLUMNS = `
  listNumber TEXT NOT NULL REFERENCES loadingLists ON DELETE CASCADE,
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,
  kind TEXT NOT NULL,`;

export const loading = `
CREATE TABLE loadingLists (
  listNumber TEXT PRIMARY KEY,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  carrier TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  loadingPortSuffix TEXT NOT NULL,
  bondedArea TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  submitter TEXT NOT NULL,
  submittedAt TEXT NOT NULL,
  outOfHours INTEGER NOT NULL DEFAULT FALSE,
  confirmedAt TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX loadingLists_unconfirmed ON loadingLists (vessel, loadingPort) WHERE confirmedAt = '';
CREATE INDEX loadingLists_by_submitter ON loadingLists (submitter, submittedAt);
CREATE INDEX loadingLists_by_port ON loadingLists (loadingPort, submittedAt);

CREATE TABLE loadedContainers (${LANDING_COLUMNS}
  containerNumber TEXT NOT NULL,
  emptyOrFull TEXT NOT NULL,
  containerSize TEXT NOT NULL,
  containerType TEXT NOT NULL,
  PRIMARY KEY (listNumber, containerNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX loadedContainers_by_container ON loadedContainers (containerNumber);

CREATE TABLE loadedBills (${LANDING_COLUMNS}
  billNumber TEXT NOT NULL,
  packages TEXT NOT NULL,
  packageUnit TEXT NOT NULL,
  grossWeight TEXT NOT NULL,
  weightUnit TEXT NOT NULL,
  goods TEXT NOT NULL DEFAULT '',
  hsCode TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (listNumber, billNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX loadedBills_by_bill ON loadedBills (billNumber);
`;
