import { expect, test } from "vitest";
import { noticed } from "../support/arrival-steps.js";
import { playScenario, refusals } from "../support/scenario.js";

const statuses = (replies, ...steps) => steps.map((step) => replies[step].items.status);

test("houses that come in with their master go from NON to BND, and the master to END", () => {
  const replies = playScenario("scenarios/house-cargo/carry-in-in-bulk");
  expect(refusals(replies)).toEqual({});
  expect(statuses(replies, "07-icg-master", "08-icg-house")).toEqual(["NON", "NON"]);
  expect(noticed(replies["09-bia"])).toEqual(["DEMO0001", "DEMH0001", "DEMH0002"]);
  expect(statuses(replies, "10-icg-master", "11-icg-house")).toEqual(["END", "BND"]);
});

test("houses that come in singly are BND while their master is NON, until its own BIA ends it", () => {
  const replies = playScenario("scenarios/house-cargo/carry-in-singly");
  expect(refusals(replies)).toEqual({});
  expect(statuses(replies, "07-icg-house", "10-icg-house")).toEqual(["NON", "BND"]);
  expect(statuses(replies, "09-icg-master", "12-icg-master")).toEqual(["NON", "END"]);
  expect(noticed(replies["11-bia-master"])).toEqual(["DEMO0001"]);
});

test("an accident at carry-in blocks the next transport until DMC", () => {
  const replies = playScenario("scenarios/bonded/accident");
  expect(refusals(replies)).toEqual({ "07-olc-blocked": "E9019" });
  expect(replies["06-bia"].one("SZZ1510", "1ACUS")).toMatchObject({ accidentFlag: "Z", accidentCodes: ["BROKN"] });
  expect(replies["09-olc-onward"].one("SAS0371", "1ABRK")).toMatchObject({ origin: "1AWHS", destination: "2AWHS" });
});
