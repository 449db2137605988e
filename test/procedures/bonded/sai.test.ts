import { expect, test } from "vitest";
import { bib, cargoOf, correctCargo, permitStorage, statesOf } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";

test("a corrected count is pending", () => {
  const centre = new TestCentre();
  permitStorage(centre, "1ABRK");
  centre.accepts("1ABRK", "BIB", bib({ bondedArea: "1ATMP" }));
  correctCargo(centre, "1ABRK", { packages: "98" });
  expect(cargoOf(centre)).toMatchObject({ status: "BND", packages: "98" });
  expect(statesOf(centre)).toEqual(["CORRECTION PENDING"]);
});
