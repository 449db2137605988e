import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Database } from "../../src/store/database/database.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { B1, Port } from "../support/discharge-steps.js";
import { pki } from "../support/messages/discharge.js";

/** A centre that has discharged one B/L on 1 April, and goes on holding its database. */
function running() {
  const spool = scratchFolder();
  const port = new Port({ subscribed: true, database: new Database(join(spool, "naccs.db")) });
  onTestFinished(() => port.database.close());
  port.lists(B1, [1]);
  port.submits();
  port.accepts("1ACYD", "PKI", pki({ withList: "Y" }));
  return { spool, port, report: (...call) => naccs(["report", ...call, "--spool", spool]) };
}

const rowsOf = ({ stdout }) => stdout.split("\r\n").slice(1, -1);

test("prints a document for a day or a month", () => {
  const { report } = running();
  expect(rowsOf(report("G11", "--user", "1acyd", "--day", "2026-04-09"))).toEqual([
    "1,0",
    expect.stringMatching(/^提出年月日,/),
    "20260401,21000000010,1A,,DEMO,DEMO1,JPTYO,1",
  ]);
  expect(rowsOf(report("K04", "--user", "1APRT", "--month", "2026/4"))).toEqual([expect.stringContaining(B1)]);
  expect(rowsOf(report("K04", "--user", "1APRT", "--day", "2026-04-02"))).toEqual([]);
});

test("writes it as Japanese Excel opens it", () => {
  const { spool, report } = running();
  const call = ["G11", "--user", "1ACYD", "--day", "2026-04-09"];
  const text = report(...call).stdout;
  expect(new TextDecoder("shift_jis").decode(report(...call, "--encoding", "cp932").bytes)).toBe(text);
  report(...call, "--encoding", "utf8-bom", "--out", join(spool, "G11.csv"));
  expect(readFileSync(join(spool, "G11.csv"), "utf8")).toBe(`\ufeff${text}`);
});

test.each([
  [["G01", "--user", "9ZZZZ", "--day", "2026-04-01"], '"9ZZZZ" is unknown'],
  [["K04", "--user", "1ACYD", "--day", "2026-04-01"], "K04 is for the manager of a port"],
  [["G01", "--user", "1ACYD"], "Give the period"],
  [["G01", "--user", "1ACYD", "--month", "2026-13"], "Give a year and month"],
])("refuses %j", (call, problem) => {
  expect(running().report(...call)).toMatchObject({ status: 2, stderr: expect.stringContaining(problem) });
});

test("decode shows a document's cells as items, and names a row that has lost one", () => {
  const { spool, port } = running();
  const [{ bytes }] = port.setClock("2026-05-01").all("SZZ7520");
  const file = join(spool, "G11.txt");
  writeFileSync(file, bytes);
  expect(JSON.parse(naccs(["decode", file, "--json"]).stdout).items.rows).toMatchObject([{ vessel: "DEMO1" }]);
  writeFileSync(file, bytes.toString("latin1").replace("DEMO,DEMO1", "DEMO DEMO1"), "latin1");
  const { stdout, stderr } = naccs(["decode", file]);
  expect(stdout + stderr).toContain("Row 4 of the CSV has 7 cells, not 8.");
});
