export const exportLots = `
CREATE TABLE shippingInstructions (
  instructionNumber TEXT PRIMARY KEY,
  registrant TEXT NOT NULL,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;

CREATE TABLE exportLots (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  registrant TEXT NOT NULL DEFAULT '',
  instructionNumber TEXT NOT NULL DEFAULT '',
  importBillNumber TEXT NOT NULL DEFAULT '',
  exporterCode TEXT NOT NULL DEFAULT '',
  exporterName TEXT NOT NULL DEFAULT '',
  declarant TEXT NOT NULL DEFAULT '',
  bookingNumber TEXT NOT NULL DEFAULT '',
  departureDate TEXT NOT NULL DEFAULT '',
  plannedCarryInDate TEXT NOT NULL DEFAULT '',
  plannedAreas TEXT NOT NULL DEFAULT '[]',
  declaredIn TEXT NOT NULL DEFAULT '',
  declaredHsCode TEXT NOT NULL DEFAULT '',
  confirmTo TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX exportLots_by_instruction ON exportLots (instructionNumber) WHERE instructionNumber <> '';

CREATE TABLE lotParts (
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  area TEXT NOT NULL,
  state TEXT NOT NULL,
  boundFor TEXT NOT NULL DEFAULT '',
  packages TEXT NOT NULL,
  grossWeight TEXT NOT NULL,
  volume TEXT NOT NULL,
  carriedInAt TEXT NOT NULL,
  PRIMARY KEY (billNumber, area, state)
) STRICT, WITHOUT ROWID;

CREATE TABLE exportContainers (
  containerNumber TEXT PRIMARY KEY REFERENCES containers ON DELETE CASCADE,
  vanningPlace TEXT NOT NULL DEFAULT '',
  vanner TEXT NOT NULL DEFAULT '',
  voyage TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;
-- A container was vanned where its cargo first left an area.
INSERT INTO exportContainers (containerNumber, vanningPlace)
  SELECT containerNumber, area FROM (
    SELECT containerNumber, area, min(movements.id) FROM containers JOIN stowage USING (containerNumber) JOIN movements USING (billNumber)
    WHERE kind = 'export' AND NOT unpacked AND direction = 'out' GROUP BY containerNumber
  );

CREATE INDEX bookings_by_vessel ON bookings (vessel, carrier, bookingNumber);
`;
