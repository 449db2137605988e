import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { IN_MEMORY } from "../../src/store/database/database.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { naccs } from "../support/cli.js";
import { pki } from "../support/messages/discharge.js";
import { imi, mfr } from "../support/messages/manifest.js";
import { TestCentre } from "../support/test-centre.js";
import { opened, rowCounts, storedBy } from "./stored.js";

test.each(["release-0.1", "release-0.2"])("the database of %s gets today's schema, and keeps every row", (release) => {
  const file = storedBy(release).storedDatabase();
  const counts = rowCounts(openSqlite(file));

  const database = opened(file);
  const schemaOf = (one) => one.statement("SELECT name, sql FROM sqlite_schema ORDER BY name").all();
  expect(schemaOf(database)).toEqual(schemaOf(opened(IN_MEMORY)));
  const countOf = (table) => database.statement(`SELECT count(*) FROM ${table}`).pluck().get();
  expect(counts.map(([table]) => [table, countOf(table)])).toEqual(counts);
  expect(database.statement("PRAGMA foreign_key_check").all()).toEqual([]);
});

// Its database has the demo scenario to its end, then parts of others under other numbers.
describe("what release-0.1 stored", () => {
  const { stored, storedDatabase } = storedBy("release-0.1");

  test("import declarations keep their states, and one that waits still starts", () => {
    const centre = new TestCentre({ database: opened(storedDatabase("declarations.db.gz")) });
    const stateOf = (serial) =>
      centre.accepts("1ABRK", "IID", { declarationNumber: `310000000${serial}0` }).items.state;
    expect([1, 2, 3].map(stateOf)).toEqual(["Y", "D", "R"]);
    expect(centre.accepts("1ACYD", "PKI", pki()).one("SZZ2000", "1ABRK").declarationNumber).toBe("31000000010");
    centre.refuses("1ABRK", "IDC", { declarationNumber: "31000000020" }, "E9002-ICN -0000");
    centre.accepts("1ABRK", "IDC", { declarationNumber: "31000000030", condition: "Z" });
  });

  test("the centre goes on from the database", () => {
    const centre = new TestCentre({ database: opened(storedDatabase()), clock: "2026-04-07T10:00" });
    centre.setClock("2026-04-07T10:00");
    expect(centre.accepts("1ACAR", "IMI", imi("B")).items.bills).toMatchObject([
      { billNumber: "DEMO0001", discharged: "P" },
      { billNumber: "DEMO0002", discharged: "P" },
    ]);
    expect(centre.accepts("1ANVO", "INV", { masterBillNumber: "DEMO0001" }).items.houses).toMatchObject([
      { houseBillNumber: "DEMH0001", carriedIn: "Y" },
      { houseBillNumber: "DEMH0002", carriedIn: "Y" },
    ]);
    centre.accepts(
      "1ACAR",
      "MFR",
      mfr({ vessel: "DEMO2", dischargePortSuffix: "1", billNumber: "DEMONEW", containers: [] }),
    );
  });

  test("the movements of import and export cargo stay apart in their documents", () => {
    const centre = new TestCentre({ database: opened(storedDatabase()), clock: "2026-04-07T10:00" });
    centre.setClock("2026-04-07T10:00");
    const rowsOf = (report) => centre.accepts("1AWHS", "ZRP", { report, day: "20260401" }).outputs[1].items.rows;
    expect(rowsOf("G01")).toMatchObject([{ billNumber: "DEMOC001", packages: "100", approvals: ["41000000040"] }]);
    expect(rowsOf("G02")).toMatchObject([{ direction: "I" }, { direction: "O" }]);
  });

  test("loading data keeps its voyage, which is now part of its key", () => {
    const centre = new TestCentre({ database: opened(storedDatabase()), clock: "2026-04-07T10:00" });
    const key = { carrier: "DEMO", bookingNumber: "BOOK5001" };
    const recalled = centre.accepts("1ANVO", "ACL11", key).one("SZZ7240");
    expect(recalled).toMatchObject({ processType: "5", vessel: "SHIP5", voyage: "002W" });
    centre.accepts("1ANVO", "ACL01", recalled);
    expect(centre.accepts("1ACAR", "IAL", key).items.corrections).toBe("1");
  });

  test("the snapshot is restored", () => {
    const centre = createCentre();
    centre.restore(readFileSync(stored("snapshot.gz")));
    expect(centre.now()).toBe("2026-04-01T10:00");
    const [list] = centre.send({ header: { procedure: "IMI", user: "1ACAR" }, items: imi("B") }).outputs;
    expect(list.items.bills).toMatchObject([{ billNumber: "DEMO0001" }]);
  });

  test("the scenario runs with the registry", () => {
    const { status, stdout } = naccs(["replay", stored("scenario"), "--registry", stored("registry.yaml")]);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/A0011.*A0011.*SYG.*E9001/s) });
  });
});
