import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("an accident found in the yard stays on the B/L that SHC brings back", () => {
  const replies = playScenario("scenarios/bonded/in-the-yard");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-icn"].items).toMatchObject({ bondedArea: "1ACYD", bills: [{ billNumber: "DEMO0001" }] });
  expect(replies["05-ccx"].sent).toEqual(["*SCCX 1ACYD", "SZZ1510 1ACUS"]);
  expect(replies["09-icg"].items).toMatchObject({
    status: "BND",
    packages: "100",
    unconfirmed: "",
    accidents: [{ accidentCodes: ["BROKN"] }],
  });
});

test("SCR puts cargo in storage at a place outside the system", () => {
  const replies = playScenario("scenarios/bonded/outside-the-system");
  expect(replies["02-icg"].items).toMatchObject({ status: "BND", bondedArea: "1AOUT", packages: "100" });
});
