export const bookings = `
CREATE TABLE bookings (
  carrier TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  requestNumber TEXT NOT NULL DEFAULT '',
  registrant TEXT NOT NULL,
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
`;
