import { expect, test } from "vitest";
import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { MIGRATIONS } from "../../src/store/database/migrations/index.js";
import { openSqlite } from "../../src/store/database/sqlite.js";

const SCHEMA = "SELECT type, name, sql FROM sqlite_schema ORDER BY name";

test("a new database is what the migrations make, and they make no rows", () => {
  const migrated = openSqlite(":memory:");
  for (const migration of MIGRATIONS) migrated.exec(migration);
  const schema = migrated.prepare(SCHEMA).all();

  expect(new Database(IN_MEMORY).statement(SCHEMA).all()).toEqual(schema);
  const tables = schema.filter(({ type, name }) => type === "table" && name !== "sqlite_sequence");
  expect(tables.filter(({ name }) => migrated.prepare(`SELECT 1 FROM ${name}`).get())).toEqual([]);
});
