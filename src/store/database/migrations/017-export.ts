export const exportCargo = `
CREATE TABLE gateSlips (
  containerNumber TEXT NOT NULL,
  carrier TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  registrant TEXT NOT NULL,
  recipients TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (containerNumber, carrier, bookingNumber)
) STRICT, WITHOUT ROWID;

CREATE TABLE movements (
  id INTEGER PRIMARY KEY,
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  area TEXT NOT NULL,
  direction TEXT NOT NULL,
  movedAt TEXT NOT NULL,
  recordedAt TEXT NOT NULL,
  transportNumber TEXT NOT NULL,
  permitNumber TEXT NOT NULL,
  vessel TEXT NOT NULL,
  packages TEXT NOT NULL,
  packageUnit TEXT NOT NULL,
  grossWeight TEXT NOT NULL,
  weightUnit TEXT NOT NULL
) STRICT;
CREATE INDEX movements_by_bill ON movements (billNumber);
CREATE INDEX movements_by_area ON movements (area, recordedAt);
`;
