import { expect, test } from "vitest";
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
