import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("conventional cargo with the operator 99999 concerns no yard, and needs no advance filing", () => {
  const replies = playScenario("scenarios/manifest/conventional-cargo");
  expect(refusals(replies)).toEqual({ "03-mfa-another": "U9002", "06-pki": "U9001" });
  expect(replies["05-dmf"].sent).toEqual(["*SDMF 1AAGT", "SZZ1030 1ACUS"]);
  expect(replies["05-dmf"].one("SZZ1030").shares).toEqual([{ operator: "99999", billCount: "1", containerCount: "0" }]);
  expect(replies["07-imi"].items).toMatchObject({ value: "18500000", blanketApproval: "BLANKET0003" });
});
