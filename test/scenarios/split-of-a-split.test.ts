import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a child's children add a letter to its number, and keep the first split from being cancelled", () => {
  const replies = playScenario("scenarios/bonded/split-of-a-split");
  expect(refusals(replies)).toEqual({ "06-chj-cancel": "E9021" });
  expect(replies["05-chj-child"].one("SAC1850", "1ACYD")).toMatchObject({
    billNumber: "DEMO0001A",
    packages: "60",
    parts: [
      { billNumber: "DEMO0001AA", packages: "45", consignee: { name: "KAMOME TRADING" } },
      { billNumber: "DEMO0001AB", packages: "15", vessel: "DEMO1" },
    ],
  });
});
