const KEY = "vessel, dischargePort, dischargePortSuffix, carrier";

const KEY_COLUMNS = `
  vessel TEXT NOT NULL,
  dischargePort TEXT NOT NULL,
  dischargePortSuffix TEXT NOT NULL,
  carrier TEXT NOT NULL,`;

const ENTRY_COLUMNS = `${KEY_COLUMNS}
  operator TEXT NOT NULL,
  registrant TEXT NOT NULL,
  enteredWith TEXT NOT NULL,
  detailsBy TEXT NOT NULL DEFAULT '',
  temporaryLanding TEXT NOT NULL DEFAULT '',
  landingReason TEXT NOT NULL DEFAULT '',
  landingDays TEXT NOT NULL DEFAULT '',
  landingNumber TEXT NOT NULL DEFAULT '',
  dischargedAt TEXT NOT NULL DEFAULT '',
  dischargedBy TEXT NOT NULL DEFAULT '',
  loadedAt TEXT NOT NULL DEFAULT '',
  loadingConfirmedAt TEXT NOT NULL DEFAULT '',`;

/** Keeps a count in `manifest_shares` true, so that no message has to count a vessel's entries. */
function counting(table: string, column: string): string {
  const add = (row: string, step: number): string => `
  INSERT INTO manifest_shares (${KEY}, operator, ${column})
  VALUES (${row}.vessel, ${row}.dischargePort, ${row}.dischargePortSuffix, ${row}.carrier, ${row}.operator, ${step})
  ON CONFLICT DO UPDATE SET ${column} = ${column} + ${step};`;
  return `
CREATE TRIGGER ${table}_added AFTER INSERT ON ${table} BEGIN ${add("NEW", 1)} END;
CREATE TRIGGER ${table}_removed AFTER DELETE ON ${table} BEGIN ${add("OLD", -1)} END;
CREATE TRIGGER ${table}_moved AFTER UPDATE OF operator ON ${table} BEGIN ${add("OLD", -1)} ${add("NEW", 1)} END;`;
}

export const manifests = `
CREATE TABLE manifests (${KEY_COLUMNS}
  registrant TEXT NOT NULL,
  voyage TEXT NOT NULL DEFAULT '',
  operatorVoyage TEXT NOT NULL DEFAULT '',
  arrivalDate TEXT NOT NULL DEFAULT '',
  submittedAt TEXT NOT NULL DEFAULT '',
  submitter TEXT NOT NULL DEFAULT '',
  arrivalConfirmedAt TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (${KEY})
) STRICT, WITHOUT ROWID;
CREATE INDEX manifests_by_submission ON manifests (dischargePort, submittedAt);

CREATE TABLE manifest_shares (${KEY_COLUMNS}
  operator TEXT NOT NULL,
  billCount INTEGER NOT NULL DEFAULT 0,
  containerCount INTEGER NOT NULL DEFAULT 0,
  dischargedAt TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (${KEY}, operator),
  FOREIGN KEY (${KEY}) REFERENCES manifests ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE manifest_bills (${ENTRY_COLUMNS}
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  blanketApproval TEXT NOT NULL DEFAULT '',
  transit TEXT NOT NULL DEFAULT '{}',
  transitWith TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (${KEY}, billNumber),
  FOREIGN KEY (${KEY}) REFERENCES manifests
) STRICT;
CREATE INDEX manifest_bills_by_bill ON manifest_bills (billNumber);
CREATE INDEX manifest_bills_by_share ON manifest_bills (${KEY}, operator, billNumber);
CREATE INDEX manifest_bills_landed ON manifest_bills (${KEY}, billNumber) WHERE temporaryLanding <> '';
CREATE INDEX manifest_bills_under_blanket ON manifest_bills (${KEY}, billNumber) WHERE blanketApproval <> '';
${counting("manifest_bills", "billCount")}

CREATE TABLE manifest_containers (${ENTRY_COLUMNS}
  containerNumber TEXT NOT NULL,
  emptyOrFull TEXT NOT NULL,
  loadingPort TEXT NOT NULL DEFAULT '',
  listExclusion INTEGER NOT NULL DEFAULT FALSE,
  text TEXT NOT NULL DEFAULT '{}',
  PRIMARY KEY (${KEY}, containerNumber),
  FOREIGN KEY (${KEY}) REFERENCES manifests
) STRICT;
CREATE INDEX manifest_containers_by_container ON manifest_containers (containerNumber);
CREATE INDEX manifest_containers_by_share ON manifest_containers (${KEY}, operator, containerNumber);
CREATE INDEX manifest_containers_aboard ON manifest_containers (${KEY}, containerNumber) WHERE dischargedAt = '';
${counting("manifest_containers", "containerCount")}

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
