export const houses = `
CREATE TABLE consolidations (
  masterBillNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  sortingArea TEXT NOT NULL,
  registrant TEXT NOT NULL,
  customsOffice TEXT NOT NULL DEFAULT '',
  sortedAt TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;

CREATE TABLE houses (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  masterBillNumber TEXT NOT NULL DEFAULT '',
  registrant TEXT NOT NULL,
  registeredAt TEXT NOT NULL,
  sortedAt TEXT NOT NULL DEFAULT '',
  landingNumber TEXT NOT NULL DEFAULT '',
  landingCustoms TEXT NOT NULL DEFAULT '',
  landing TEXT NOT NULL DEFAULT '{}',
  transit TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX houses_by_master ON houses (masterBillNumber, billNumber);

CREATE TABLE storagePermits (
  permitNumber TEXT PRIMARY KEY,
  area TEXT NOT NULL,
  applicant TEXT NOT NULL,
  billNumber TEXT NOT NULL DEFAULT '',
  customsOffice TEXT NOT NULL,
  permittedAt TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;
CREATE INDEX storagePermits_by_area ON storagePermits (area, applicant);
CREATE INDEX storagePermits_by_applicant ON storagePermits (applicant);
CREATE INDEX storagePermits_by_bill ON storagePermits (billNumber);
`;
