import { describe, expect, test } from "vitest";
import { declareImport, lift, place } from "../../support/messages/customs.js";
import { house, nvc01, nvc02, unlinked } from "../../support/messages/houses.js";
import { mfr } from "../../support/messages/manifest.js";
import { cyb, cyd, cyd01 } from "../../support/messages/outside.js";
import { bib, grant, permitStorage, tyc } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { inYard, LANDED } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";
import { chg } from "../air/airport.js";

const BILL = { billNumber: "DEMO0001" };

describe("a B/L that only TYC has registered", () => {
  test.each([
    ["1ACAR", "MFR", mfr(), "E9002-BLN -0000"],
    ["1ACYD", "CYB", cyb(), "E9002-BLN -0001"],
    ["1ACYD", "CYD", cyd(), "E9002-BLN -0000"],
    ["1ACYD", "CYD01", cyd01(), "E9002-BLN -0000"],
    ["1ANVO", "NVC01", nvc01(), "E9021-MBLN-0000"],
    ["1ANVO", "NVC01", nvc01(["DEMO0001"], unlinked), "E9001-HBLN-0001"],
  ])("is refused to %s's %s until customs cancels the permit", (user, procedure, items, slot) => {
    const centre = new TestCentre();
    const permitNumber = permitStorage(centre, "1ABRK", BILL);
    centre.refuses(user, procedure, items, slot);
    centre.accepts("1ACUS", "PSH", { ...grant(permitNumber), processType: "1" });
    centre.refuses("1ABRK", "ICG", BILL, "E9001-BLN -0000");
    centre.accepts(user, procedure, items);
  });

  test("takes houses once BIB has filled its record", () => {
    const centre = new TestCentre();
    permitStorage(centre, "1ABRK", BILL);
    centre.accepts("1ABRK", "BIB", bib({ bondedArea: "1ATMP" }));
    centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1ATMP" }));
  });

  test("stays for a preliminary declaration when the application is cancelled, and may then be manifested", () => {
    const centre = new TestCentre();
    const { permitNumber } = centre.accepts("1ABRK", "TYC", tyc(BILL)).items;
    declareImport(centre, "Z");
    centre.accepts("1ABRK", "TYC", { permitNumber, processType: "1" });
    centre.accepts("1ABRK", "ICG", BILL);
    centre.accepts("1ACAR", "MFR", mfr());
  });
});

describe("while a correction is pending", () => {
  test.each([
    ["1ACYD", "CCX", { ...BILL, accidentFlag: "M", accidentCodes: ["BROKN"] }, "E9005-BLN -0000"],
    ["1ABRK", "CHG", chg(), "E9011-BLN -0000"],
    ["1ABRK", "CHG11", BILL, "E9011-BLN -0000"],
    ["1ABRK", "TYC", tyc(BILL), "E9006-CGO -0000"],
    ["1ANVO", "NVC01", nvc01([2]), "E9021-MBLN-0000"],
    ["1ANVO", "NVC02", nvc02([1]), "E9015-MBLN-0000"],
  ])("%s's %s waits for its release", (user, procedure, items, slot) => {
    const centre = inYard([LANDED]);
    centre.accepts("1ANVO", "NVC01", nvc01([1], unlinked));
    centre.accepts("1ACUS", "ZCP", place());
    centre.refuses(user, procedure, items, slot);
    centre.accepts("1ACUS", "ZCP", lift());
    centre.accepts(user, procedure, items);
  });
});

test("TYC refuses a master that has been sorted, and takes its house", () => {
  const centre = inYard();
  centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1ACYD" }));
  centre.accepts("1ACYD", "CTS", ctsInBulk());
  centre.refuses("1ABRK", "TYC", tyc(BILL), "E9005-CGO -0000");
  expect(centre.accepts("1ABRK", "TYC", tyc({ billNumber: house().houseBillNumber })).items.permitNumber).not.toBe("");
});
