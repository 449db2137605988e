import { createRequire } from "node:module";
import { toNamespacedPath } from "node:path";
import type Sqlite from "better-sqlite3";
import { InputError } from "../../errors/input-error.js";
import { storageText } from "../../language/catalogue/storage.js";
import type { Text } from "../../language/text.js";

/**
 * better-sqlite3 13 ships its binaries but needs Node 22, and 12 serves Node 20. A lock file holds one version under a
 * name, so 13 has a second name. Both are optional: npm skips the one that it cannot install.
 */
const PACKAGES = ["better-sqlite3-13", "better-sqlite3"];
/** Windows takes a path of 260 characters only in its long form, and SQLite adds to the name for its other files. */
const LONG_PATH = 240;

let loaded: typeof Sqlite | undefined;

export function openSqlite(source: string | Buffer, options?: Sqlite.Options): Sqlite.Database {
  const longForm = typeof source === "string" ? toNamespacedPath(source) : "";
  return new (sqlite())(longForm.length > LONG_PATH ? longForm : source, options);
}

export function sqlite(): typeof Sqlite {
  loaded ??= loadSqlite(createRequire(import.meta.url), process.versions.node);
  return loaded;
}

/** The first of the packages that works on this Node. */
export function loadSqlite(require: NodeJS.Require, node: string): typeof Sqlite {
  let cause: Text = storageText.sqliteMissing;
  for (const name of PACKAGES) {
    const manifest = manifestOf(require, name);
    if (!manifest) continue;
    const leastNode = Number(/\d+/.exec(manifest.engines?.node ?? "")?.[0]);
    // Loading it would end the process with a segmentation fault.
    if (Number.parseInt(node, 10) < leastNode) {
      cause = storageText.sqliteTooNew(manifest.version, leastNode);
      continue;
    }
    try {
      const Candidate: typeof Sqlite = require(name);
      new Candidate(":memory:").close();
      return Candidate;
    } catch {
      cause = storageText.sqliteUnbuilt(manifest.version);
    }
  }
  throw new InputError(storageText.noSqlite(node, cause));
}

function manifestOf(
  require: NodeJS.Require,
  name: string,
): { version: string; engines?: { node?: string } } | undefined {
  try {
    return require(`${name}/package.json`);
  } catch {
    return undefined;
  }
}
