import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("two carriers and two yards share a vessel", () => {
  const replies = playScenario("scenarios/manifest/shared-vessel");
  expect(refusals(replies)).toEqual({ "05-imi-between#2": "E9013", "05-imi-between#3": "U0530" });

  expect(replies["03-imi-before"].items).toMatchObject({
    operators: [{ operator: "1ACYD", billCount: "2", containersAboard: "4" }],
    carriers: [
      { carrier: "DEMO", submitted: "Y", billCount: "1", containerCount: "3" },
      { carrier: "SMPL", submitted: "Y", billCount: "1", containerCount: "1" },
    ],
  });

  const lists = replies["04-pki-first-yard"].all("SZZ1710", "1ACYD").map(({ items }) => items);
  expect(lists.map(({ carrier, containers }) => `${carrier} ${containers.length}`)).toEqual(["DEMO 3", "SMPL 1"]);
  expect(lists[0].listNumber).not.toBe(lists[1].listNumber);
  expect(replies["05-imi-between"].items.containers).toMatchObject([{ operator: "1ACY2" }]);
  expect(replies["06-pki-second-yard"].all("SZZ1710")).toEqual([]);

  const finished = { discharged: "P", billsAboard: "0", containersAboard: "0" };
  expect(replies["07-imi-after"].items).toMatchObject({
    ...finished,
    billCount: "3",
    containerCount: "5",
    operators: [finished, finished],
    carriers: [finished, finished],
  });
  expect(replies["07-imi-after#2"].one("SAS0850").bills).toMatchObject([
    { billNumber: "DEMO0001", operator: "1ACYD", discharged: "P", containerCount: "2" },
    { billNumber: "DEMO0002", operator: "1ACY2", discharged: "P", containerCount: "1" },
  ]);
  const [{ listNumber }] = lists;
  const { containers } = replies["07-imi-after#3"].items;
  expect(containers.map((row) => row.listNumber)).toEqual([listNumber, listNumber, "", listNumber]);
});
