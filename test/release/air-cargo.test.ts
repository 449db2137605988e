import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { MIGRATIONS } from "../../src/store/database/migrations/index.js";

const RELEASED = 19;

test("air cargo that 0.1.0 stored counts as received, and as awaited only between CHH and its carry-in", () => {
  const database = new Sqlite(":memory:");
  for (const migration of MIGRATIONS.slice(0, RELEASED)) database.exec(migration);
  const places = { SWITCHED: ["1AWHS"], LEFT: ["1AWHS"], ARRIVED: ["1AWHS", "1AAWH"] };
  for (const [awb, areas] of Object.entries(places)) {
    database.exec(`INSERT INTO airCargo VALUES ('export', '${awb}', 10, '1.5', 'TOYS', 'BILL-${awb}')`);
    for (const area of areas) database.exec(`INSERT INTO airStock VALUES ('export', '${awb}', '${area}', 0, 0, 0, 0)`);
    if (awb !== "SWITCHED") database.exec(`INSERT INTO airMarks VALUES ('export', '${awb}', 'switchConfirmed', '')`);
  }
  for (const migration of MIGRATIONS.slice(RELEASED)) database.exec(migration);

  expect(database.prepare("SELECT awbNumber, received, awaited FROM airCargo ORDER BY 1").raw().all()).toEqual([
    ["ARRIVED", 10, 0],
    ["LEFT", 10, 10],
    ["SWITCHED", 10, 0],
  ]);
});
