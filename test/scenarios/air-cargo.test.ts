import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a registered house is confirmed once, and moves within its site", () => {
  const replies = playScenario("scenarios/air/houses");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-kam"].one("AZZ0220", "1AAW2").awbs).toEqual([
    { awbNumber: "HOUSE2", packages: "4", goods: "CAMERA PARTS" },
  ]);
});

test("an export lot comes in under its slip", () => {
  const replies = playScenario("scenarios/air/export-lot");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-bil01"].one("AZZ0200", "1ACON")).toMatchObject({
    slipNumber: replies["01-cdb01"].items.slipNumber,
    awbs: [{ packages: "10", weight: "120.5" }],
  });
});

test("sea cargo reaches the airport with the packages that it had", () => {
  const replies = playScenario("scenarios/air/sea-to-air");
  expect(refusals(replies)).toEqual({});
  const { packages, weight } = replies["02-chg11"].one("AZZ0210");
  expect(replies["06-bil01"].one("AZZ0200", "1AAWH").awbs).toMatchObject([{ packages, weight }]);
  expect(replies["07-iol"].items.progress).toBe("A");
});
