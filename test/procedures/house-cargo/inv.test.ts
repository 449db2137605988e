import { expect, test } from "vitest";
import { deleteHouses, inv, nvc01 } from "../../support/messages/houses.js";
import { TestCentre } from "../../support/test-centre.js";

test("shows what NVC01 has registered and not deleted", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.accepts("1ANVO", "NVC01", deleteHouses([1]));
  expect(centre.accepts("1ANVO", "INV", inv()).items.houses).toMatchObject([{ houseBillNumber: "DEMH0002" }]);
});
