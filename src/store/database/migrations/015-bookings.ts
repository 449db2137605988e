export const bookings = `
CREATE TABLE bookings (
  carrier TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  requestNumber TEXT NOT NULL DEFAULT '',
  cancelledAt TEXT NOT NULL DEFAULT '',
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  loadingYard TEXT NOT NULL,
  receiptYard TEXT NOT NULL,
  shipperName TEXT NOT NULL,
  goods TEXT NOT NULL,
  remarks TEXT NOT NULL,
  equipment TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (carrier, bookingNumber)
) STRICT;

CREATE TABLE bookingRequests (
  requestNumber TEXT PRIMARY KEY,
  requester TEXT NOT NULL,
  status TEXT NOT NULL,
  bookingNumber TEXT NOT NULL DEFAULT '',
  emailAddresses TEXT NOT NULL DEFAULT '[]',
  carrier TEXT NOT NULL,
  addressee TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  shipperName TEXT NOT NULL,
  goods TEXT NOT NULL,
  remarks TEXT NOT NULL,
  equipment TEXT NOT NULL DEFAULT '[]'
) STRICT;

CREATE TABLE emailLists (
  user TEXT NOT NULL,
  emailProcedure TEXT NOT NULL,
  emailAddresses TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (user, emailProcedure)
) STRICT, WITHOUT ROWID;

ALTER TABLE outputs ADD COLUMN emailAddress TEXT NOT NULL DEFAULT '';
ALTER TABLE spoolDeliveries ADD COLUMN emailAddress TEXT NOT NULL DEFAULT '';
`;
