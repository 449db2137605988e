import { expect, test } from "vitest";
import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { Table } from "../../src/store/database/table.js";
import { fullScansIn, newFullScans } from "../support/query-plans.js";

// After every test, support/setup.ts looks for full scans among the statements that it ran. These prove that check.

test("a full scan is told from a search", () => {
  expect(fullScansIn("SELECT * FROM cargo WHERE voyage = @voyage")).toEqual(["SCAN cargo"]);
  expect(fullScansIn("SELECT * FROM cargo WHERE billNumber = ?")).toEqual([]);
});

test("a store module's query is seen", () => {
  class Careless extends Table {
    name = "containers";
  }
  new Careless(new Database(IN_MEMORY)).select("WHERE containerSize = '42'");
  expect(newFullScans()).toEqual([expect.stringMatching(/^SCAN containers/)]);
});

test("removing a row scans no table that refers to it", () => {
  const keys = new Database(IN_MEMORY)
    .statement(
      `SELECT child.name, group_concat('"' || key."from" || '" = ?', ' AND ') AS condition
       FROM sqlite_schema AS child, pragma_foreign_key_list(child.name) AS key GROUP BY child.name, key.id`,
    )
    .all();
  expect(keys.length).toBeGreaterThan(10);
  expect(keys.flatMap(({ name, condition }) => fullScansIn(`SELECT 1 FROM ${name} WHERE ${condition}`))).toEqual([]);
});
