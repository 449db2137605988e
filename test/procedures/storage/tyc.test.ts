import { expect, test } from "vitest";
import { bib, cargoOf, grant, permitStorage, tyc } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";

const permitNumber = "42000000010";
const atThePlace = bib({ bondedArea: "1ATMP" });
const onPaper = (changes = {}) => ({ processType: "9", kind: "TYM", applicant: "1ABRK", ...tyc(), ...changes });

test("an application opens the place to its applicant once customs has granted it", () => {
  const centre = new TestCentre();
  const applied = centre.accepts("1ABRK", "TYC", tyc({ billNumber: "DEMO0001" }));
  const application = { permitNumber, applicant: "1ABRK", bondedArea: "1ATMP", customsOffice: "1A" };
  expect(applied.sent).toEqual(["*STYC 1ABRK", "SZZ4500 1ABRK", "SZZ4500 1ACUS"]);
  expect(applied.one("SZZ4500", "1ACUS")).toMatchObject(application);
  centre.refuses("1ABRK", "BIB", atThePlace, "U9002-AREA-0000");

  expect(centre.accepts("1ACUS", "PSH", grant(permitNumber)).one("SZZ4510", "1ABRK")).toMatchObject(application);
  centre.refuses("1ACUS", "PSH", grant(permitNumber), "E9002-KIND-0000");
  centre.refuses("1AFWD", "BIB", atThePlace, "U9002-AREA-0000");
  centre.accepts("1ABRK", "BIB", atThePlace);
  expect(cargoOf(centre, "DEMO0001", "BND")).toMatchObject({ bondedArea: "1ATMP", permitNumber });
});

test("a place with a manager needs no permit", () => {
  const centre = new TestCentre();
  centre.refuses("1ABRK", "TYC", tyc({ bondedArea: "1AWHS" }), "E9001-AREA-0000");
  centre.refuses("1ACUS", "PSH", onPaper({ bondedArea: "1AWHS" }), "E9006-AREA-0000");
});

test("customs grants only what was applied for, and revokes only what it granted", () => {
  const centre = new TestCentre();
  const revocation = { ...grant(permitNumber), processType: "1" };
  centre.refuses("1ACUS", "PSH", grant(permitNumber), "E9004-PERM-0000");
  centre.refuses("1ACUS", "PSH", revocation, "E9003-KIND-0000");
  permitStorage(centre, "1ABRK");
  expect(centre.accepts("1ACUS", "PSH", revocation).sent).toEqual(["*SPSH 1ACUS"]);
  centre.refuses("1ABRK", "BIB", atThePlace, "U9002-AREA-0000");
});

test("a permit on paper keeps its number, or gets one", () => {
  const centre = new TestCentre();
  centre.refuses("1ACUS", "PSH", onPaper({ permitNumber }), "E9005-PERM-0000");
  expect(centre.accepts("1ACUS", "PSH", onPaper({ permitNumber: "PAPER1" })).items.permitNumber).toBe("PAPER1");
  centre.refuses("1ACUS", "PSH", onPaper({ permitNumber: "PAPER1" }), "E9005-PERM-0000");
  centre.accepts("1ABRK", "BIB", atThePlace);
  expect(centre.accepts("1ACUS", "PSH", onPaper()).items.permitNumber).toBe(permitNumber);
});
