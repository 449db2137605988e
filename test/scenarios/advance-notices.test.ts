import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a held B/L is corrected and released", () => {
  const replies = playScenario("scenarios/advance-filing/hold-correct-release");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-cdn01-hold"].one("SAS1110", "1ACAR")).toMatchObject({ billNumber: "DEMO0001", noticeCode: "HLD" });
  expect(replies["03-cmr"].one("SZZ0010", "1ACUS").goods).toBe("COTTON TOWELS");
  expect(replies["04-cdn01-release"].one("SAS1120", "1ACAR").noticeCode).toBe("HLD");
});

test("a late filing is suspended, applied for and permitted", () => {
  const replies = playScenario("scenarios/advance-filing/discharge-permission");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-atd"].one("SAS1080", "1ACAR").bills).toMatchObject([{ late: "T" }]);
  expect(replies["03-cdn01-suspend"].one("SAS1110", "1ACAR").noticeCode).toBe("SPD");
  expect(replies["04-dnc11"].one("SZZ0210", "1ACAR").billNumbers).toEqual(["DEMO0001"]);
  expect(replies["06-cdn01-permit"].one("SAS1220", "1ACAR")).toMatchObject({
    applicationNumber: replies["05-dnc"].items.applicationNumber,
    billNumbers: ["DEMO0001"],
  });
});
