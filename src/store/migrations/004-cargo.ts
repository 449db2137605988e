export const cargo = `
CREATE TABLE manifests (
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,
  registrant TEXT NOT NULL,
  voyage TEXT NOT NULL DEFAULT '',
  operatorVoyage TEXT NOT NULL DEFAULT '',
  arrivalDate TEXT NOT NULL DEFAULT '',
  submittedAt TEXT NOT NULL DEFAULT '',
  submitter TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (vessel, dischargePort, dischargePortSuffix, carrier)
) STRICT, WITHOUT ROWID;

CREATE TABLE cargo (
  billNumber TEXT PRIMARY KEY,
  voyage TEXT NOT NULL DEFAULT '',
  loadingPort TEXT NOT NULL DEFAULT '',
  arrivalDate TEXT NOT NULL DEFAULT '',
  packages TEXT NOT NULL DEFAULT '',
  packageUnit TEXT NOT NULL DEFAULT '',
  grossWeight TEXT NOT NULL DEFAULT '',
  weightUnit TEXT NOT NULL DEFAULT '',
  volume TEXT NOT NULL DEFAULT '',
  volumeUnit TEXT NOT NULL DEFAULT '',
  specialCargo TEXT NOT NULL DEFAULT '',
  unfiled INTEGER NOT NULL DEFAULT FALSE,
  departureUnreported INTEGER NOT NULL DEFAULT FALSE,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX cargo_awaiting_departure ON cargo (loadingPort) WHERE departureUnreported;

CREATE TABLE manifest_bills (
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,
  billNumber TEXT NOT NULL REFERENCES cargo,
  operator TEXT NOT NULL,
  temporaryLanding TEXT NOT NULL DEFAULT '',
  landingNumber TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (vessel, dischargePort, dischargePortSuffix, carrier, billNumber),
  FOREIGN KEY (vessel, dischargePort, dischargePortSuffix, carrier) REFERENCES manifests
) STRICT, WITHOUT ROWID;
CREATE INDEX manifest_bills_by_bill ON manifest_bills (billNumber);

CREATE TABLE containers (
  containerNumber TEXT PRIMARY KEY,
  emptyOrFull TEXT NOT NULL,
  containerSize TEXT NOT NULL,
  containerType TEXT NOT NULL
) STRICT;

CREATE TABLE stowage (
  billNumber TEXT NOT NULL REFERENCES cargo,
  containerNumber TEXT NOT NULL REFERENCES containers,
  PRIMARY KEY (billNumber, containerNumber)
) STRICT, WITHOUT ROWID;
CREATE INDEX stowage_by_container ON stowage (containerNumber);
`;
