import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a booking and its house each have loading data, which the agent sees", () => {
  const replies = playScenario("scenarios/loading-data/master-and-house");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-acl12"].one("SZZ7240").containers).toMatchObject([{ containerNumber: "DEMU0000016" }]);
  expect(replies["06-iac"].items.entries).toMatchObject([{ houseBillNumber: "" }, { houseBillNumber: "DEMH0001" }]);
  expect(replies["07-ial"].items).toMatchObject({ registrant: "1ANVO", packages: "100" });
});
