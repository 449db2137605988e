export const bookingTables = `
ALTER TABLE emailLists ADD COLUMN recipientNames TEXT NOT NULL DEFAULT '[]';
ALTER TABLE pickupOrders ADD COLUMN applicantName TEXT NOT NULL DEFAULT '';
ALTER TABLE pickupOrders ADD COLUMN applicantPhone TEXT NOT NULL DEFAULT '';

ALTER TABLE loadingData RENAME TO formerLoadingData;
CREATE TABLE loadingData (
  carrier TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  houseBillNumber TEXT NOT NULL,
  registrant TEXT NOT NULL,
  shipKind TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  notifiedUsers TEXT NOT NULL DEFAULT '[]',
  corrections INTEGER NOT NULL,
  updateDate TEXT NOT NULL,
  text TEXT NOT NULL DEFAULT '{}',
  bookingSuffix TEXT NOT NULL DEFAULT '',
  provisional INTEGER NOT NULL DEFAULT FALSE,
  PRIMARY KEY (carrier, bookingNumber, bookingSuffix, houseBillNumber, vessel, voyage, loadingPort)
) STRICT;
INSERT INTO loadingData SELECT *, '', FALSE FROM formerLoadingData;
DROP TABLE formerLoadingData;
CREATE INDEX loadingData_by_voyage ON loadingData (carrier, vessel, voyage, bookingNumber, bookingSuffix, houseBillNumber, loadingPort);
`;
