export const stubs = `
ALTER TABLE journal ADD COLUMN scripted INTEGER NOT NULL DEFAULT FALSE;

CREATE TABLE stubs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  procedure TEXT NOT NULL,
  entry TEXT NOT NULL DEFAULT '{}',
  script TEXT NOT NULL DEFAULT '{}'
) STRICT;
CREATE INDEX stubs_by_procedure ON stubs (procedure);

CREATE TABLE scriptedOutputs (
  id INTEGER PRIMARY KEY,
  dueAt TEXT NOT NULL,
  procedure TEXT NOT NULL,
  user TEXT NOT NULL,
  recipient TEXT NOT NULL,
  outputCode TEXT NOT NULL,
  destination TEXT NOT NULL,
  bytes BLOB NOT NULL
) STRICT;
CREATE INDEX scriptedOutputs_by_time ON scriptedOutputs (dueAt);
`;
