import { expect, test } from "vitest";
import { containerNumber } from "../support/messages/cargo.js";
import { playScenario, refusals } from "../support/scenario.js";

test("a container list can be changed on the seventh counted day, and not on the next", () => {
  const replies = playScenario("scenarios/discharge/list-change-deadline");
  expect(refusals(replies)).toEqual({ "06-dcx-day-after": "E9003" });
  const lastDay = replies["05-dcx-last-day"];
  expect(lastDay.sent.slice(1)).toEqual(["SZZ1730 1ACUS", "SZZ1740 1ACYD", "SZZ1750 1ACAR", "SZZ1750 1AAGT"]);
  expect(lastDay.one("SZZ1730")).toMatchObject({ submissionDate: "20260428", changeDate: "20260511" });
  expect(lastDay.one("SZZ1740").containers).toMatchObject([
    { containerNumber: containerNumber(1), containerSize: "22", containerType: "RT" },
    { containerNumber: containerNumber(4) },
  ]);
});
