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
  ownFiledAt TEXT NOT NULL DEFAULT '',
  updatedAt TEXT NOT NULL DEFAULT '',
  updatedWith TEXT NOT NULL DEFAULT '',
  updatedBy TEXT NOT NULL DEFAULT '',
  relaxedArea INTEGER NOT NULL DEFAULT FALSE,
  masterFlag INTEGER NOT NULL DEFAULT FALSE,
  followsMaster INTEGER NOT NULL DEFAULT FALSE,
  housesComplete INTEGER NOT NULL DEFAULT FALSE,
  grossWeight TEXT NOT NULL DEFAULT '',
  weightUnit TEXT NOT NULL DEFAULT '',
  late INTEGER NOT NULL DEFAULT FALSE,
  housesMissing INTEGER NOT NULL DEFAULT FALSE,
  masterMissing INTEGER NOT NULL DEFAULT FALSE,
  vesselMismatch INTEGER NOT NULL DEFAULT FALSE,
  weightMismatch INTEGER NOT NULL DEFAULT FALSE,
  unmatched INTEGER NOT NULL DEFAULT FALSE,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX filings_by_master ON filings (masterBillNumber, billNumber) WHERE masterBillNumber <> '';
CREATE INDEX filings_by_sailing ON filings (vessel, voyage, carrier, loadingPort, loadingPortSuffix, billNumber);

CREATE TABLE departures (
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  carrier TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  loadingPortSuffix TEXT NOT NULL,
  departureDate TEXT NOT NULL,
  departureTime TEXT NOT NULL,
  gmtOffset TEXT NOT NULL,
  relaxedArea INTEGER NOT NULL DEFAULT FALSE,
  reporter TEXT NOT NULL,
  provider TEXT NOT NULL,
  reportedAt TEXT NOT NULL,
  PRIMARY KEY (vessel, voyage, carrier, loadingPort, loadingPortSuffix)
) STRICT, WITHOUT ROWID;

CREATE TABLE billLinks (
  billNumber TEXT PRIMARY KEY,
  linkNumber TEXT NOT NULL,
  linkKind TEXT NOT NULL,
  linkSide TEXT NOT NULL,
  reason TEXT NOT NULL,
  registrant TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX billLinks_by_link ON billLinks (linkNumber);

CREATE TABLE advanceNotices (
  billNumber TEXT PRIMARY KEY,
  noticeCode TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  placedAt TEXT NOT NULL,
  applicationNumber TEXT NOT NULL DEFAULT '',
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;

CREATE TABLE dischargeApplications (
  applicationNumber TEXT PRIMARY KEY,
  applicant TEXT NOT NULL,
  appliedAt TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  carrier TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
`;
