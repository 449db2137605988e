import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a house moves from a wrong master to the right one", () => {
  const replies = playScenario("scenarios/house-cargo/wrong-master");
  expect(refusals(replies)).toEqual({});
  expect(replies["03-nvc02-unlink"].one("SAS0731", "1AWHS").masterBillNumber).toBe("DEMO0009");
  const linked = { masterBillNumber: "DEMO0001", houses: [{ houseBillNumber: "DEMH0001", packages: "50" }] };
  expect(replies["05-nvc11"].one("SZZ3100")).toMatchObject(linked);
  expect(replies["06-inv"].items).toMatchObject(linked);
});
