import { expect, test } from "vitest";
import { containerNumber } from "../support/messages/cargo.js";
import { playScenario, refusals } from "../support/scenario.js";

test("a full and an empty container landed at Tokyo are imported at Yokohama", () => {
  const replies = playScenario("scenarios/discharge/temporary-landing");
  const both = [1, 2].map((serial) => ({ containerNumber: containerNumber(serial) }));
  expect(refusals(replies)).toEqual({});
  expect(replies["07-clr"].one("SZZ1850", "1ACUS").containers).toMatchObject(both);
  expect(replies["08-ccl"].items).toMatchObject({ containerCount: "2", billCount: "1" });
  // A list takes only import containers that have been discharged.
  expect(replies["10-pki"].one("SZZ1700", "2ACUS").containers).toMatchObject(both);
  expect(replies["11-imi"].items.bills).toMatchObject([
    { billNumber: "DEMO0001", operator: "2ACYD", landingAndNotice: "", discharged: "P" },
  ]);
});
