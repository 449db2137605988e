import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("an order that BKC voids is made again, and ends in an interchange receipt", () => {
  const replies = playScenario("scenarios/gates/empty-containers");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-pur-differs"].one("SAT0840", "1ABRK")).toMatchObject({
    booked: { equipment: [{ containerType: "GP" }] },
    ordered: { equipment: [{ containerType: "RT" }] },
  });
  expect(replies["03-bkc"].one("SZZ6330", "1AFWD").advice).toMatch(/BKC.*PUR/);
  expect(replies["04-pur"].warnings).toEqual([]);
  const receipt = { containerNumber: "DEMU0000016", temperature: "-18", humidity: "65", handoverDate: "20260403" };
  expect(replies["06-pcd"].one("SAT0990", "1AFWD")).toMatchObject(receipt);
});
