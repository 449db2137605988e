import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { Database } from "../../src/store/database/database.js";
import { scratchFolder } from "../support/cli.js";

/** What users could store with a release. Its folder is never written again: a new release adds its own. */
export function storedBy(release) {
  const stored = (name) => packagePath(`test/data/${release}/${name}`);
  const unzipped = (name) => gunzipSync(readFileSync(stored(name)));

  function storedDatabase(name = "naccs.db.gz", folder = scratchFolder()) {
    const file = join(folder, "naccs.db");
    writeFileSync(file, unzipped(name));
    return file;
  }

  /** A folder is kept as JSON: each file under its path, with a character for each byte. */
  function storedFolder(name) {
    const folder = scratchFolder();
    for (const [path, bytes] of Object.entries(JSON.parse(unzipped(name).toString()))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes, "latin1");
    }
    return folder;
  }
  return { stored, storedDatabase, storedFolder };
}

export function opened(file) {
  const database = new Database(file);
  onTestFinished(() => database.close());
  return database;
}

/** The number of rows in each table, before any migration. */
export function rowCounts(sqlite) {
  const tables = sqlite.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const counts = tables.map((table) => [table, sqlite.prepare(`SELECT count(*) FROM ${table}`).pluck().get()]);
  sqlite.close();
  return counts;
}
