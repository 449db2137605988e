export const centre = `
CREATE TABLE journal (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  receivedAt TEXT NOT NULL,
  origin TEXT NOT NULL,
  procedure TEXT NOT NULL,
  sender TEXT NOT NULL,
  accepted INTEGER NOT NULL DEFAULT FALSE,
  resultCode TEXT NOT NULL,
  reasons TEXT NOT NULL DEFAULT '[]',
  fault TEXT NOT NULL DEFAULT '',
  message TEXT NOT NULL
) STRICT;
-- Each index carries the other filters, so that a combination which matches little reads no messages.
CREATE INDEX journal_by_acceptance ON journal (accepted, id, resultCode, procedure, sender);
CREATE INDEX journal_by_result ON journal (resultCode, id, accepted, procedure, sender);
CREATE INDEX journal_by_procedure ON journal (procedure, id, accepted, resultCode, sender);
CREATE INDEX journal_by_sender ON journal (sender, id, accepted, resultCode, procedure);

CREATE TABLE journalReferences (
  number TEXT NOT NULL,
  journalId INTEGER NOT NULL,
  kind TEXT NOT NULL,
  PRIMARY KEY (number, journalId)
) STRICT, WITHOUT ROWID;
CREATE INDEX journalReferences_by_entry ON journalReferences (journalId);

CREATE TABLE outputs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  journalId INTEGER NOT NULL REFERENCES journal,
  recipient TEXT NOT NULL,
  outputCode TEXT NOT NULL,
  destination TEXT NOT NULL,
  route TEXT NOT NULL,
  notBefore INTEGER NOT NULL DEFAULT 0,
  delivered INTEGER NOT NULL DEFAULT FALSE,
  resentBy INTEGER NOT NULL DEFAULT 0,
  mailboxUid TEXT NOT NULL DEFAULT '',
  bytes BLOB NOT NULL
) STRICT;
CREATE INDEX outputs_by_journal ON outputs (journalId);
CREATE INDEX outputs_resent ON outputs (resentBy) WHERE resentBy > 0;
CREATE INDEX outputs_waiting ON outputs (route, id) WHERE NOT delivered;
CREATE INDEX outputs_waiting_for ON outputs (recipient, route, id) WHERE NOT delivered;

CREATE TABLE faults (
  id INTEGER PRIMARY KEY,
  fault TEXT NOT NULL,
  user TEXT NOT NULL,
  procedure TEXT NOT NULL,
  times INTEGER NOT NULL,
  seconds REAL NOT NULL
) STRICT;

CREATE TABLE tasks (
  id INTEGER PRIMARY KEY,
  procedure TEXT NOT NULL,
  task TEXT NOT NULL,
  reference TEXT NOT NULL,
  user TEXT NOT NULL,
  dueAt TEXT NOT NULL,
  UNIQUE (procedure, task, reference)
) STRICT;
CREATE INDEX tasks_by_time ON tasks (dueAt);

CREATE TABLE officerMessages (
  id INTEGER PRIMARY KEY,
  dueAt TEXT NOT NULL,
  user TEXT NOT NULL,
  procedure TEXT NOT NULL,
  reference TEXT NOT NULL,
  items TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX officerMessages_by_time ON officerMessages (dueAt);
CREATE INDEX officerMessages_by_reference ON officerMessages (reference);

CREATE TABLE counters (
  name TEXT PRIMARY KEY,
  value INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE vessels (
  vessel TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  nationality TEXT NOT NULL,
  operator TEXT NOT NULL
) STRICT, WITHOUT ROWID;
`;
