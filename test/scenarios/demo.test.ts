import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { playScenario, refusals } from "../support/scenario.js";

test("the sample voyage goes from filing to the permit and the carry-out", () => {
  const replies = playScenario("scenarios/demo");
  expect(refusals(replies)).toEqual({});
  expect(replies["03-iml"].one("SAS1281", "1ANVO")).toMatchObject({
    masterBillNumber: "DEMO0001",
    filingDate: "20260401",
    masterMissing: "",
    houses: [{ houseBillNumber: "DEMH0001" }, { houseBillNumber: "DEMH0002" }],
  });
  expect(replies["07-imi"].one("SAS0850", "1ACAR")).toMatchObject({
    billCount: "2",
    bills: [
      { billNumber: "DEMO0001", operator: "1ACYD", containerCount: "1" },
      { billNumber: "DEMO0002", operator: "1ACYD", containerCount: "1" },
    ],
  });
  expect(Object.values(replies).flatMap((reply) => reply.all("SAS1080"))).toEqual([]);
  expect(replies["11-cyo"].sent).toEqual(["*SCYO 1ACYD", "SZZ4020 1AWHS"]);
  expect(replies["13-inv"].items.houses).toMatchObject([
    { houseBillNumber: "DEMH0001", carriedIn: "Y" },
    { houseBillNumber: "DEMH0002", carriedIn: "Y" },
  ]);
  expect(replies["15-idc"].one("SAD1AG2", "1ABRK")).toMatchObject({
    taxTotal: "83600",
    lines: [{ customsValue: "630000" }],
  });
  expect(replies["15-idc"].one("SAD4311", "1AWHS").billNumbers).toEqual(["DEMH0001"]);
});

test("the demo shows the answers of a real spool, at the scenario's clock", () => {
  const options = { cwd: packagePath("."), encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", "scripts/demo.ts"], options);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/SAS1281.*filingDate=20260401.*houseBillNumber=DEMH0002.*SAS0850.*billNumber=DEMO0002/s);
  expect(stdout).toContain("2026-04-05T09:00  into the inbox: 06-dmf");
  expect(stdout).not.toMatch(/\b[USREA]\d{4}-/);
});
