import { expect, test } from "vitest";
import { liftKind, place } from "../../support/messages/customs.js";
import { cargoOf, paperTransport } from "../../support/messages/records.js";
import { byTransport, cyo, FIRST_TRANSPORT } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";
import { fromSea } from "../air/airport.js";

const OUTSIDE = paperTransport({ destination: "1AOUT", applicant: "" });

test("the yard records the approval, carries out, and customs confirms the arrival", () => {
  const centre = inYard();
  const approved = centre.accepts("1ACYD", "PAM", OUTSIDE).one("SAS0411", "1ACYD");
  expect(approved).toMatchObject({ transportNumber: "PAPER000002", declarant: "1ACYD" });
  centre.refuses("1ACYD", "PAM", OUTSIDE, "E9002-KIND-0000");
  centre.accepts("1ACYD", "CYO", cyo());
  centre.refuses("1ACYD", "PAM", liftKind("OLM"), "E9009-BLN -0000");
  centre.accepts("1ACUS", "SAT", byTransport("PAPER000002"));
  expect(cargoOf(centre, "DEMO0001", "BND").bondedArea).toBe("1AOUT");
});

test("only who recorded it cancels it", () => {
  const centre = inYard();
  centre.accepts("1ACYD", "PAM", OUTSIDE);
  centre.refuses("1AWHS", "PAM", liftKind("OLM"), "U9002-BLN -0000");
  centre.accepts("1ACYD", "PAM", liftKind("OLM"));
  centre.refuses("1ACYD", "PAM", liftKind("OLM"), "E9003-KIND-0000");
});

test.each([
  ["1AWHX", {}, "U9001-0000"],
  ["1ACYD", { billNumber: "UNKNOWN" }, "E9001-BLN "],
  ["1ACYD", { permitNumber: FIRST_TRANSPORT }, "E9005-PERM"],
  ["1ACYD", { destination: "1ACYD" }, "E9008-DEST"],
  ["1AWHS", {}, "E9011-BLN "],
])("%s with %j gets %s", (user, changes, slot) => {
  const registry = { users: { "1AWHX": { role: "warehouse", password: "DEMOPASS" } } };
  inYard([{}], { registry }).refuses(user, "PAM", paperTransport(changes), `${slot}-0000`);
});

test("the cargo must be there, and free to go", () => {
  atSea().refuses("1ACYD", "PAM", OUTSIDE, "E9007-BLN -0000");
  fromSea().refuses("1ACYD", "PAM", OUTSIDE, "E9010-BLN -0000");
  const centre = inYard();
  centre.accepts("1ACUS", "ZHD", place());
  centre.refuses("1ACYD", "PAM", OUTSIDE, "E9012-BLN -0000");
});
