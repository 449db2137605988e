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

/** Keeps a count in `manifestShares` true, so that no message has to count a vessel's entries. */
function counting(table: string, column: string): string {
  const add = (row: string, step: number): string => `
  INSERT INTO manifestShares (${KEY}, operator, ${column})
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

CREATE TABLE manifestShares (${KEY_COLUMNS}
  operator TEXT NOT NULL,
  billCount INTEGER NOT NULL DEFAULT 0,
  containerCount INTEGER NOT NULL DEFAULT 0,
  dischargedAt TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (${KEY}, operator),
  FOREIGN KEY (${KEY}) REFERENCES manifests ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE manifestBills (${ENTRY_COLUMNS}
  billNumber TEXT NOT NULL REFERENCES cargo ON DELETE CASCADE,
  blanketApproval TEXT NOT NULL DEFAULT '',
  transit TEXT NOT NULL DEFAULT '{}',
  transitWith TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (${KEY}, billNumber),
  FOREIGN KEY (${KEY}) REFERENCES manifests
) STRICT;
CREATE INDEX manifestBills_by_bill ON manifestBills (billNumber);
CREATE INDEX manifestBills_by_share ON manifestBills (${KEY}, operator, billNumber);
CREATE INDEX manifestBills_landed ON manifestBills (${KEY}, billNumber) WHERE temporaryLanding <> '';
CREATE INDEX manifestBills_under_blanket ON manifestBills (${KEY}, billNumber) WHERE blanketApproval <> '';
${counting("manifestBills", "billCount")}

CREATE TABLE manifestContainers (${ENTRY_COLUMNS}
  containerNumber TEXT NOT NULL,
  emptyOrFull TEXT NOT NULL,
  loadingPort TEXT NOT NULL DEFAULT '',
  listExclusion INTEGER NOT NULL DEFAULT FALSE,
  text TEXT NOT NULL DEFAULT '{}',
  PRIMARY KEY (${KEY}, containerNumber),
  FOREIGN KEY (${KEY}) REFERENCES manifests
) STRICT;
CREATE INDEX manifestContainers_by_container ON manifestContainers (containerNumber);
CREATE INDEX manifestContainers_by_share ON manifestContainers (${KEY}, operator, containerNumber);
CREATE INDEX manifestContainers_aboard ON manifestContainers (${KEY}, containerNumber) WHERE dischargedAt = '';
${counting("manifestContainers", "containerCount")}

CREATE TABLE detailSenders (${KEY_COLUMNS}
  user TEXT NOT NULL,
  PRIMARY KEY (${KEY}, user),
  FOREIGN KEY (${KEY}) REFERENCES manifests ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TABLE declaredDetails (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  specialCargo TEXT NOT NULL,
  value TEXT NOT NULL DEFAULT '',
  valueCurrency TEXT NOT NULL DEFAULT ''
) STRICT, WITHOUT ROWID;

CREATE TABLE yardChanges (
  id INTEGER PRIMARY KEY,${KEY_COLUMNS}
  previousOperator TEXT NOT NULL,
  operator TEXT NOT NULL,
  UNIQUE (${KEY})
) STRICT;
`;
