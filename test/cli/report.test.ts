import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { Database } from "../../src/store/database.js";
import { writeCsvTable } from "../../src/wire/csv.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { TestCentre } from "../support/test-centre.js";

/** Sends a scenario's first messages to a centre that goes on holding its database. */
function reportAfter(scenario, count, clock) {
  const [spool, folder] = [scratchFolder(), join("fixtures/scenarios/discharge", scenario)];
  const centre = new TestCentre({ database: new Database(join(spool, "naccs.db")) });
  onTestFinished(() => centre.database.close());
  for (const [index, file] of readdirSync(folder).sort().slice(0, count).entries()) {
    const { header, items } = parse(readFileSync(join(folder, file), "utf8"), { schema: "failsafe" });
    if (clock && index === count - 1) centre.setClock(clock);
    centre.accepts(header.user, header.procedure, items);
  }
  return (code, month) =>
    naccs(["report", code, "--spool", spool, "--user", "1ACYD", "--month", month]).stdout.split("\r\n").slice(1, -1);
}

test("G11 counts and lists a month's submissions", () => {
  const report = reportAfter("list-change-deadline", 4);
  const titles = expect.stringMatching(/^提出年月日,卸コンテナリスト提出番号,/);
  expect(report("G11", "2026-04")).toEqual([
    "1,0",
    titles,
    expect.stringMatching(/^20260401,\w{11},1A,,DEMO,DEMO1,JPTYO,[1-9]$/),
  ]);
  expect(report("G11", "2026-03")).toEqual(["0,0", titles]);
});

test("G12 counts a list that was submitted at night as out of hours", () => {
  expect(reportAfter("temporary-landing", 7, "2026-04-01T22:00")("G12", "2026-04")).toEqual([
    "1,1",
    expect.stringMatching(/^提出年月日,積コンテナリスト提出番号,/),
    expect.stringMatching(/^20260401,\w{11},1A,\w,DEMO,DEMO2,JPTYO,2$/),
  ]);
});

test("a cell that would be a formula stays text", () => {
  const items = new Layouts().record("dischargeListRow").filter(({ key }) => key === "vessel");
  const csv = writeCsvTable(
    items,
    ["=1+1", "+A", "-A", "@A", '=A,"B"'].map((vessel) => ({ vessel })),
  );
  expect(csv.split("\r\n").slice(1, -1)).toEqual(["'=1+1", "'+A", "'-A", "'@A", `"'=A,""B"""`]);
});
