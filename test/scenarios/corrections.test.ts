import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a manifest is corrected before DMF in silence, and after it with a report to customs", () => {
  const replies = playScenario("scenarios/manifest/corrections");
  expect(refusals(replies)).toEqual({ "05-cmf11-too-late": "E9011" });
  expect(replies["02-cmf11"].one("SZZ1100").packages).toBe("100");
  expect(replies["03-cmf01"].sent).toEqual(["*SCMF01 1ACAR"]);
  expect(replies["06-cmf12"].one("SZZ1110").packages).toBe("120");
  expect(replies["07-cmf02-delete"].one("SZZ1130", "1ACUS")).toMatchObject({ processType: "1", deletionReason: "3" });
  expect(replies["09-imi"].items.bills).toMatchObject([{ billNumber: "DEMO0002", containerCount: "1" }]);
});
