export const pickups = `
CREATE TABLE pickupOrders (
  pickupNumber TEXT PRIMARY KEY,
  orderer TEXT NOT NULL,
  status TEXT NOT NULL,
  carrier TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  yard TEXT NOT NULL,
  notifiedParty TEXT NOT NULL,
  pickupDate TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  remarks TEXT NOT NULL,
  equipment TEXT NOT NULL DEFAULT '[]',
  answer TEXT NOT NULL DEFAULT '{}',
  FOREIGN KEY (carrier, bookingNumber) REFERENCES bookings
) STRICT;
CREATE INDEX pickupOrders_by_booking ON pickupOrders (carrier, bookingNumber, pickupNumber);

CREATE TABLE handovers (
  pickupNumber TEXT NOT NULL REFERENCES pickupOrders,
  containerNumber TEXT NOT NULL,
  containerSize TEXT NOT NULL,
  containerType TEXT NOT NULL,
  PRIMARY KEY (pickupNumber, containerNumber)
) STRICT, WITHOUT ROWID;
`;
