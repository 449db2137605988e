import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("one air transport is approved at once, and the other by CET a day later", () => {
  const replies = playScenario("scenarios/air/two-examinations");
  expect(refusals(replies)).toEqual({});
  expect(replies["03-olt"].one("AZZ0010").awbs).toMatchObject([{ goods: "CAMERA PARTS", packages: "10" }]);
  expect(replies["04-olt01-simple"].one("AZZ0020", "1ACON")).toMatchObject({ examination: "1", periodEnd: "20260408" });

  const examined = replies["05-olt01-documents"];
  const { transportNumber } = examined.items;
  expect(examined.sent).toEqual(["*AOLT01 1ACON", "AZZ0080 1ACON", "AZZ0110 1ACUS"]);
  const approval = { transportNumber, examination: "2", periodEnd: "20260409" };
  expect(replies["06-cet"].one("AZZ0020", "1ACON")).toMatchObject(approval);
  expect(replies["06-cet"].one("AZZ0070", "2AAWH")).toMatchObject(approval);
});
