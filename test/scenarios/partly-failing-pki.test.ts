import { expect, test } from "vitest";
import { errorsIn } from "../support/messages/discharge.js";
import { playScenario, refusals } from "../support/scenario.js";

test("a PKI discharges and lists what it can, and PKK takes the rest", () => {
  const replies = playScenario("scenarios/discharge/partly-failing-pki");
  expect(refusals(replies)).toEqual({});

  const pki = replies["04-pki"];
  const toYard = pki.outputs.filter(({ to }) => to === "1ACYD").map(({ code }) => code);
  expect(toYard).toEqual(["*SPKI", "SZZ1540", "SZZ1710", "SZZ1550"]);
  expect(errorsIn(pki)).toEqual(["DEMU0000016 DEMO0001 E9010"]);
  expect(pki.one("SZZ1710").containers).toMatchObject([{ containerNumber: "DEMU0000021" }]);
  expect(errorsIn(pki, "SZZ1550")).toEqual(["DEMU0000037 E9005"]);

  expect(errorsIn(replies["05-pki-again"])).toEqual(["DEMU0000016 DEMO0001 E9010"]);
  expect(errorsIn(replies["07-pkk"])).toEqual([]);
  expect(replies["08-imi"].items.bills).toMatchObject([{ discharged: "P" }, { discharged: "P" }]);
  expect(replies["09-pki-last"].one("SZZ1530", "1ACYD").carriers).toMatchObject([{ dischargedContainers: "3" }]);
});
