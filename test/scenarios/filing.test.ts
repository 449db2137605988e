import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a clean filing leaves no discrepancy", () => {
  const replies = playScenario("scenarios/advance-filing/clean-filing");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-ahr"].one("SAS1570", "1ACAR").masterBillNumber).toBe("DEMO0001");
  expect(replies["02-ahr#2"].one("SAS1350", "1ACAR").houseCount).toBe("2");
  expect(replies["03-atd"].sent).toEqual(["*SATD 1ACAR", "SZZ0030 1ACUS"]);
});

test("a late master without houses gets T and H", () => {
  const replies = playScenario("scenarios/advance-filing/late-filing");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-atd"].one("SAS1080", "1ACAR").bills).toMatchObject([
    { billNumber: "DEMO0001", late: "T", housesMissing: "H" },
  ]);
});

test("houses that come first are matched when the master is filed", () => {
  const replies = playScenario("scenarios/advance-filing/houses-first");
  expect(refusals(replies)).toEqual({});
  expect(replies["01-ahr#2"].items.mismatch).toBe("2");
  expect(replies["02-amr"].one("SAS1350", "1ACAR").houseCount).toBe("2");
  expect(replies["02-amr"].one("SAS1480", "1ANVO").houses).toHaveLength(2);
  expect(replies["03-atd"].all("SAS1080")).toEqual([]);
});
