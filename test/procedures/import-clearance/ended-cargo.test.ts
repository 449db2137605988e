import { expect, test } from "vitest";
import { lodged, numbered, ofClass } from "../../support/messages/clearance.js";
import { placeKind } from "../../support/messages/customs.js";
import { statesOf, statusOf } from "../../support/messages/records.js";
import { cyo } from "../../support/messages/transport.js";

test.each([
  ["CKO", { examinationClass: "3" }],
  ["CEA", {}],
])("%s leaves no trace on cargo that has left bond in another way", (procedure, items) => {
  const centre = lodged(ofClass("2"));
  centre.accepts("1ACUS", "PSH", placeKind("OTH"));
  centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  centre.accepts("1ACYD", "CYO", cyo());
  expect(statusOf(centre)).toBe("END");
  const states = statesOf(centre);
  centre.accepts("1ACUS", procedure, numbered(undefined, items));
  expect(statesOf(centre)).toEqual(states);
});
