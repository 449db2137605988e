export const cargo = `
CREATE TABLE cargo (
  billNumber TEXT PRIMARY KEY,
  origin TEXT NOT NULL,
  kind TEXT NOT NULL DEFAULT 'expected',
  vessel TEXT NOT NULL DEFAULT '',
  voyage TEXT NOT NULL DEFAULT '',
  carrier TEXT NOT NULL DEFAULT '',
  loadingPort TEXT NOT NULL DEFAULT '',
  dischargePort TEXT NOT NULL DEFAULT '',
  dischargePortSuffix TEXT NOT NULL DEFAULT '',
  operator TEXT NOT NULL DEFAULT '',
  arrivalDate TEXT NOT NULL DEFAULT '',
  packages TEXT NOT NULL DEFAULT '',
  packageUnit TEXT NOT NULL DEFAULT '',
  grossWeight TEXT NOT NULL DEFAULT '',
  weightUnit TEXT NOT NULL DEFAULT '',
  volume TEXT NOT NULL DEFAULT '',
  volumeUnit TEXT NOT NULL DEFAULT '',
  specialCargo TEXT NOT NULL DEFAULT '',
  storedAt TEXT NOT NULL DEFAULT '',
  carriedInAt TEXT NOT NULL DEFAULT '',
  deleted INTEGER NOT NULL DEFAULT FALSE,
  unfiled INTEGER NOT NULL DEFAULT FALSE,
  departureUnreported INTEGER NOT NULL DEFAULT FALSE,
  accidents TEXT NOT NULL DEFAULT '[]',
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX cargo_awaiting_departure ON cargo (loadingPort) WHERE departureUnreported;

CREATE TABLE containers (
  containerNumber TEXT PRIMARY KEY,
  origin TEXT NOT NULL,
  kind TEXT NOT NULL,
  emptyOrFull TEXT NOT NULL,
  containerSize TEXT NOT NULL DEFAULT '',
  containerType TEXT NOT NULL DEFAULT '',
  convention TEXT NOT NULL DEFAULT '',
  listExclusion INTEGER NOT NULL DEFAULT FALSE,
  vessel TEXT NOT NULL DEFAULT '',
  carrier TEXT NOT NULL DEFAULT '',
  dischargePort TEXT NOT NULL DEFAULT '',
  dischargePortSuffix TEXT NOT NULL DEFAULT '',
  operator TEXT NOT NULL DEFAULT '',
  storedAt TEXT NOT NULL DEFAULT '',
  carriedInAt TEXT NOT NULL DEFAULT '',
  boundFor TEXT NOT NULL DEFAULT '',
  announcedUnder TEXT NOT NULL DEFAULT '',
  cleared INTEGER NOT NULL DEFAULT FALSE,
  listNumber TEXT NOT NULL DEFAULT '',
  deleted INTEGER NOT NULL DEFAULT FALSE,
  updatedAt TEXT NOT NULL,
  seals TEXT NOT NULL DEFAULT '[]'
) STRICT;
CREATE INDEX containers_announced ON containers (operator, announcedUnder) WHERE announcedUnder <> '';

CREATE TABLE stowage (
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  containerNumber TEXT NOT NULL REFERENCES containers ON DELETE CASCADE,
  unpacked INTEGER NOT NULL DEFAULT FALSE,
  PRIMARY KEY (billNumber, containerNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX stowage_by_container ON stowage (containerNumber, unpacked);

CREATE TABLE marks (
  number TEXT NOT NULL,
  mark TEXT NOT NULL,
  placedAt TEXT NOT NULL,
  placedBy TEXT NOT NULL,
  reference TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (number, mark)
) STRICT, WITHOUT ROWID;
CREATE TRIGGER cargo_unmarked AFTER DELETE ON cargo BEGIN
  DELETE FROM marks WHERE number = OLD.billNumber;
END;
CREATE TRIGGER container_unmarked AFTER DELETE ON containers BEGIN
  DELETE FROM marks WHERE number = OLD.containerNumber;
END;

CREATE TABLE automaticStarts (
  procedure TEXT NOT NULL,
  task TEXT NOT NULL,
  reference TEXT NOT NULL,
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  user TEXT NOT NULL,
  moment TEXT NOT NULL,
  area TEXT NOT NULL DEFAULT '',
  dischargePort TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (procedure, task, reference, billNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX automaticStarts_by_bill ON automaticStarts (billNumber);
`;
