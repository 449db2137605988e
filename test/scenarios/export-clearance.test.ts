import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

function played(name) {
  const replies = playScenario(`scenarios/export-clearance/${name}`);
  expect(refusals(replies)).toEqual({});
  return replies;
}

/** The steps that bring a permit. */
const permitting = (replies) => Object.keys(replies).filter((stem) => replies[stem].all("SAE1LF3").length > 0);

test("cargo is permitted in its warehouse, and loaded on the vessel of the changed permit", () => {
  const replies = played("in-a-warehouse");
  expect(replies["05-edc"].one("SAE1LF3", "1ABRK")).toMatchObject({ declaredValue: "600000", vessel: "DEMO2" });
  expect(replies["08-eac"].one("SZZ2250").vessel).toBe("DEMO1");
  expect(replies["11-clr"].one("SZZ1850", "1ACYD").containerCount).toBe("1");
});

test("a wrong count stops a declaration at the carry-in, until it is changed", () => {
  const replies = played("before-carry-in");
  expect(replies["05-bic"].one("*S1CE", "1ABRK").resultCode).toBe("E9001-ECN -0000");
  expect(permitting(replies)).toEqual(["09-cee"]);
  expect(replies["10-iex"].items).toMatchObject({ state: "P", packages: "100" });
});

test("a re-shipment is permitted in the yard", () => {
  expect(played("reshipment-in-a-yard")["07-edc"].one("SZZ2220", "1ACYD")).toMatchObject({
    kind: "R",
    exportNumber: "EXP0001",
  });
});

test("a booked shipment is permitted at its carry-in, and its broker hears of the loading", () => {
  const replies = played("booking-to-loading");
  expect(permitting(replies)).toEqual(["07-bic"]);
  expect(replies["12-ccl"].sent).toContain("SZZ1870 1ABRK");
});

test("a withdrawn declaration is not permitted at the carry-in, and leaves room for another", () => {
  expect(permitting(played("withdrawn"))).toEqual(["07-edc"]);
});
