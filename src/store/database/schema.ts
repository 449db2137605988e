import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { packagePath } from "../../files/package-path.js";
import { MIGRATIONS } from "./migrations/index.js";
import { openSqlite } from "./sqlite.js";

/** What the migrations come to. It holds their text, so a stale one is never used. */
interface Cached {
  readonly migrations: string;
  readonly schema: string;
}

const CACHE = packagePath("dist/schema.json");

let known: string | undefined;

/**
 * Makes the newest schema at once, in an empty database. SQLite reads its whole schema again for each ALTER TABLE, so
 * migrating takes several times as long, and the build does it ahead.
 */
export function newestSchema(): string {
  known ??= readCache() ?? migratedSchema();
  return known;
}

export function cacheSchema(): void {
  const cached: Cached = { migrations: MIGRATIONS.join(), schema: migratedSchema() };
  writeFileSync(CACHE, JSON.stringify(cached));
}

function readCache(): string | undefined {
  const cached: Cached | undefined = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, "utf8")) : undefined;
  return cached?.migrations === MIGRATIONS.join() ? cached.schema : undefined;
}

function migratedSchema(): string {
  const connection = openSqlite(":memory:");
  connection.transaction(() => {
    for (const migration of MIGRATIONS) connection.exec(migration);
  })();
  const sql = "SELECT sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY rowid";
  const statements = connection.prepare(sql).pluck().all();
  connection.close();
  return statements.join(";\n");
}
