export const loadingData = `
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
  PRIMARY KEY (carrier, bookingNumber, houseBillNumber)
) STRICT;
CREATE INDEX loadingData_by_voyage ON loadingData (carrier, vessel, voyage, bookingNumber, houseBillNumber);

CREATE TABLE collectionNotices (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  notifier TEXT NOT NULL,
  addressee TEXT NOT NULL,
  haulierId TEXT NOT NULL,
  collectionDate TEXT NOT NULL,
  containers TEXT NOT NULL DEFAULT '[]'
) STRICT;
`;
