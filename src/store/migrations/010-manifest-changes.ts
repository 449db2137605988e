const KEY = "vessel, dischargePort, dischargePortSuffix, carrier";

const KEY_COLUMNS = `
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,`;

export const manifestChanges = `
CREATE TABLE detail_senders (${KEY_COLUMNS}
  user TEXT NOT NULL,
  PRIMARY KEY (${KEY}, user),
  FOREIGN KEY (${KEY}) REFERENCES manifests ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE declared_details (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  specialCargo TEXT NOT NULL,
  value TEXT NOT NULL DEFAULT '',
  valueCurrency TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;

CREATE TABLE yard_changes (
  id INTEGER PRIMARY KEY,${KEY_COLUMNS}
  previousOperator TEXT NOT NULL,
  operator TEXT NOT NULL,
  UNIQUE (${KEY})
) STRICT;
`;
