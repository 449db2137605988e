import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { Database } from "../../src/store/database.js";
import { writeCsvTable } from "../../src/wire/csv.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { TestCentre } from "../support/test-centre.js";

const SCENARIO = "fixtures/scenarios/discharge/list-change-deadline";

test("G11 counts and lists a month's submissions, beside a centre that holds the database", () => {
  const spool = scratchFolder();
  const centre = new TestCentre({ database: new Database(join(spool, "naccs.db")) });
  onTestFinished(() => centre.database.close());
  for (const file of readdirSync(SCENARIO).filter((name) => /^0[1-4]-/.test(name))) {
    const { header, items } = parse(readFileSync(join(SCENARIO, file), "utf8"), { schema: "failsafe" });
    centre.accepts(header.user, header.procedure, items);
  }
  const report = (month) =>
    naccs(["report", "G11", "--spool", spool, "--user", "1ACYD", "--month", month]).stdout.split("\r\n").slice(1, -1);
  const titles = expect.stringMatching(/^提出年月日,卸コンテナリスト提出番号,/);

  expect(report("2026-04")).toEqual([
    "1,0",
    titles,
    expect.stringMatching(/^20260401,\w{11},1A,,DEMO,DEMO1,JPTYO,[1-9]$/),
  ]);
  expect(report("2026-03")).toEqual(["0,0", titles]);
});

test("a cell that would be a formula stays text", () => {
  const items = new Layouts().record("dischargeListRow").filter(({ key }) => key === "vessel");
  const csv = writeCsvTable(
    items,
    ["=1+1", "+A", "-A", "@A", '=A,"B"'].map((vessel) => ({ vessel })),
  );
  expect(csv.split("\r\n").slice(1, -1)).toEqual(["'=1+1", "'+A", "'-A", "'@A", `"'=A,""B"""`]);
});
