export const advanceFiling = `
CREATE TABLE filings (
  billNumber TEXT PRIMARY KEY,
  masterBillNumber TEXT NOT NULL DEFAULT '',
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  carrier TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  loadingPortSuffix TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL DEFAULT '',
  filer TEXT NOT NULL DEFAULT '',
  provider TEXT NOT NULL DEFAULT '',
  notifiedUsers TEXT NOT NULL DEFAULT '[]',
  filedAt TEXT NOT NULL DEFAULT '',
  relaxedArea INTEGER NOT NULL DEFAULT FALSE,
  masterFlag INTEGER NOT NULL DEFAULT FALSE,
  followsMaster INTEGER NOT NULL DEFAULT FALSE,
  housesComplete INTEGER NOT NULL DEFAULT FALSE,
  grossWeight TEXT NOT NULL DEFAULT '',
  weightUnit TEXT NOT NULL DEFAULT '',
  housesMissing INTEGER NOT NULL DEFAULT FALSE,
  masterMissing INTEGER NOT NULL DEFAULT FALSE,
  vesselMismatch INTEGER NOT NULL DEFAULT FALSE,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX filings_by_master ON filings (masterBillNumber, billNumber) WHERE masterBillNumber <> '';
`;
