export const dangerousGoods = `
CREATE TABLE dangerousGoods (
  dangerousGoodsNumber TEXT PRIMARY KEY,
  declarant TEXT NOT NULL,
  status TEXT NOT NULL,
  checkRemarks TEXT NOT NULL DEFAULT '',
  carrier TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  yard TEXT NOT NULL,
  bookingNumber TEXT NOT NULL,
  containerNumber TEXT NOT NULL,
  shipperName TEXT NOT NULL,
  emergencyPhone TEXT NOT NULL,
  articles TEXT NOT NULL DEFAULT '[]'
) STRICT;
CREATE INDEX dangerousGoods_by_voyage ON dangerousGoods (carrier, vessel, voyage, loadingPort, dangerousGoodsNumber);

CREATE TABLE cutOffs (
  carrier TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  setter TEXT NOT NULL,
  cutOffDate TEXT NOT NULL,
  cutOffTime TEXT NOT NULL,
  PRIMARY KEY (carrier, vessel, voyage, loadingPort)
) STRICT, WITHOUT ROWID;

CREATE TABLE dangerousCargoLists (
  carrier TEXT NOT NULL,
  vessel TEXT NOT NULL,
  voyage TEXT NOT NULL,
  loadingPort TEXT NOT NULL,
  lister TEXT NOT NULL,
  declarations TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (carrier, vessel, voyage, loadingPort, lister)
) STRICT;
`;
