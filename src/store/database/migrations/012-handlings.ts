export const handlings = `
CREATE TABLE handlings (
  handlingNumber TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  billNumber TEXT NOT NULL,
  registrant TEXT NOT NULL,
  registeredAt TEXT NOT NULL,
  cancelledAt TEXT NOT NULL DEFAULT '',
  before TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX handlings_by_bill ON handlings (billNumber);

CREATE TABLE splitChildren (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  parentBillNumber TEXT NOT NULL,
  handlingNumber TEXT NOT NULL REFERENCES handlings,
  area TEXT NOT NULL,
  masterBillNumber TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;
CREATE INDEX splitChildren_by_parent ON splitChildren (parentBillNumber);
CREATE INDEX splitChildren_by_handling ON splitChildren (handlingNumber);
`;
