import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { createCentre } from "../../src/index.js";
import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { openSqlite } from "../../src/store/database/sqlite.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { pki } from "../support/messages/discharge.js";
import { imi, mfr } from "../support/messages/manifest.js";
import { TestCentre } from "../support/test-centre.js";

// Each folder holds what users could store with that release. It is never written again: a new release adds its own.
describe.each(["release-0.1"])("what %s stored", (release) => {
  const stored = (name) => packagePath(`test/data/${release}/${name}`);

  /** The demo scenario to its end, then parts of others under other numbers. */
  function storedDatabase(name = "naccs.db.gz") {
    const file = join(scratchFolder(), "naccs.db");
    writeFileSync(file, gunzipSync(readFileSync(stored(name))));
    return file;
  }

  function opened(file) {
    const database = new Database(file);
    onTestFinished(() => database.close());
    return database;
  }

  test("the database gets the schema of a new one, and keeps every row", () => {
    const file = storedDatabase();
    const before = openSqlite(file);
    const tables = before.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    const counts = tables.map((table) => before.prepare(`SELECT count(*) FROM ${table}`).pluck().get());
    before.close();

    const database = opened(file);
    const schemaOf = (one) => one.statement("SELECT name, sql FROM sqlite_schema ORDER BY name").all();
    expect(schemaOf(database)).toEqual(schemaOf(opened(IN_MEMORY)));
    expect(tables.map((table) => database.statement(`SELECT count(*) FROM ${table}`).pluck().get())).toEqual(counts);
    expect(database.statement("PRAGMA foreign_key_check").all()).toEqual([]);
  });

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
