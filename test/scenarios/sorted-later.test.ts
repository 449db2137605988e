import { expect, test } from "vitest";
import { sortingResults } from "../support/messages/sorting.js";
import { playScenario, refusals } from "../support/scenario.js";

const statuses = (replies, ...stems) => stems.map((stem) => replies[stem].items.status);

test("houses that follow their master are NON until CTS sorts them in bulk and ends the master", () => {
  const replies = playScenario("scenarios/house-cargo/sorted-later-in-bulk");
  expect(refusals(replies)).toEqual({});
  expect(statuses(replies, "08-icg-master", "09-icg-house-1")).toEqual(["BND", "NON"]);
  expect(sortingResults(replies["10-cts"])).toEqual(
    ["DEMO0001", "DEMH0001", "DEMH0002"].map((bill) => `${bill} 00000-0000-0000`),
  );
  expect(statuses(replies, "11-icg-master", "12-icg-house-1")).toEqual(["END", "BND"]);
});

test("sorted singly, each house becomes BND in turn, and the master ends with E", () => {
  const replies = playScenario("scenarios/house-cargo/sorted-later-singly");
  expect(refusals(replies)).toEqual({});
  expect(statuses(replies, "09-icg-master", "10-icg-house-1", "11-icg-house-2")).toEqual(["BND", "BND", "NON"]);
  expect(statuses(replies, "13-icg-master", "14-icg-house-2")).toEqual(["END", "BND"]);
});
