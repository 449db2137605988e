import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeUserFile } from "../../src/files/text-file.js";
import { HEADINGS, layouts, tableOf, workbook } from "../importer/tables.js";
import { naccs, scratchFolder } from "../support/cli.js";

const MFR = tableOf(layouts.procedure("MFR")).join("\n");

test("prints the layout, and reports what bound and what did not", () => {
  const input = MFR.replace("SEN,an,9", "SEN,an,12")
    .replace(",OVOY,", ",OVN,")
    .replace('"社内整理番号",REFN', "予備,YOB");
  const { status, stdout, stderr } = naccs(["layout", "import", "-"], { input });
  expect(stdout).toContain(
    "code: MFR\nitems:\n  - { no: 2, name: 船舶コード, id: SEN, attr: an, width: 12, required: true }\n",
  );
  expect(stderr).toContain("MFR: 83 items, 81 bound by ID, 1 by name, 1 unbound; 1 of ours missing.");
  expect(stderr).toContain("By ID: 2, 4-73, 75-84\n  By name: 3\n");
  expect(stderr).toContain("2 SEN 船舶コード: width 12, ours 9");
  expect(stderr).toMatch(
    /Only in your table.*\n +74 YOB 予備\n +Only in ours:\n +74 REFN 社内整理番号 \(key: reference\)/,
  );
  expect(stderr).toContain("It will load");
  expect(status).toBe(0);
});

test("says when the result will not load", () => {
  const input = MFR.replace('"船舶コード",SEN', "本船,HON");
  const { status, stdout, stderr } = naccs(["layout", "import", "-"], { input });
  expect(stderr).toMatch(/will not load until this is mended:\nlayout\.yaml.*vessel/);
  expect(stdout).toContain("name: 本船");
  expect(status).toBe(1);
});

test("writes a workbook's tables into an overlay folder, and replaces items only when forced", async () => {
  const cwd = scratchFolder();
  const sheets = {
    MFR: MFR.replaceAll('"', "").split("\n"),
    新規: ["荷札登録（QQQ）", HEADINGS, "2,,荷札番号,TAG,an,12,,,M"],
  };
  writeFileSync(join(cwd, "tables.xlsx"), await workbook(sheets));
  const [ours, added] = ["MFR", "QQQ"].map((code) => join(cwd, "own", "procedures", `${code}.yaml`));
  const run = (...args) => naccs(["layout", "import", "tables.xlsx", ...args], { cwd });
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining("tables for MFR, QQQ") });

  const settings = "# ours\ncode: MFR\nrules:\n  E9001: E0011\n";
  writeUserFile(ours, `${settings}items: [vessel]\n`, { makeFolder: true });
  expect(run("--out", "own")).toMatchObject({ status: 2, stderr: expect.stringContaining("has `items` already") });
  expect([readFileSync(ours, "utf8"), existsSync(added)]).toEqual([`${settings}items: [vessel]\n`, false]);

  expect(run("--out", "own", "--force")).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(ours, "utf8")).toContain(`${settings}items:\n  - { no: 2,`);
  expect(naccs(["layout", "show", "QQQ", "--layouts", "own"], { cwd }).stdout).toMatch(
    /QQQ 荷札登録.*TAG .* 荷札番号 +an +12/s,
  );
});
