import { describe, expect, test } from "vitest";
import { declareImport, declareImportEarly, place, subject } from "../../support/messages/customs.js";
import { cyb, cyd, cyd01, cye } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";

const accident = { accidentFlag: "Z", accidentCodes: ["DENTE"] };
const DECLARED = ["SZZ2000 1ABRK", "SZZ2000 1ACUS"];

test.each([
  ["CYB", cyb, "E9003-BLN -0001"],
  ["CYD", cyd, "E9003-BLN -0000"],
  ["CYD01", cyd01, "E9003-BLN -0000"],
])("%s refuses a B/L whose declaration has started", (code, build, slot) => {
  const centre = new TestCentre();
  declareImportEarly(centre);
  centre.refuses("1ACYD", code, build(), slot);
});

describe.each([
  ["CYB", cyb],
  ["CYD", cyd],
])("%s", (code, build) => {
  test.each(["Z", "U", "G"])("starts a preliminary declaration of the kind %s", (kind) => {
    const centre = new TestCentre();
    declareImport(centre, kind);
    const reply = centre.accepts("1ACYD", code, build());
    expect(reply.sent).toEqual([`*S${code} 1ACYD`, ...DECLARED]);
    expect(reply.one("SZZ2000", "1ABRK")).toMatchObject({ billNumber: "DEMO0001", packages: "100" });
  });

  test("leaves a declaration before arrival waiting if the cargo is only landed temporarily", () => {
    const centre = new TestCentre();
    declareImport(centre, "G", { dischargePort: "JPYOK", bondedArea: "2ACYD" });
    expect(centre.accepts("1ACYD", code, build({ temporaryLanding: "28" })).sent).toEqual([`*S${code} 1ACYD`]);
  });

  test("leaves one that waits at another bonded area", () => {
    const centre = new TestCentre();
    declareImport(centre, "Z", { bondedArea: "1AWHS" });
    expect(centre.accepts("1ACYD", code, build()).sent).toEqual([`*S${code} 1ACYD`]);
  });

  test("starts the animal quarantine application", () => {
    const centre = new TestCentre();
    declareImport(centre, "Z");
    centre.accepts("1ABRK", "ZAQ", place());
    expect(centre.accepts("1ACYD", code, build()).one("SZZ2010", "1ABRK")).toMatchObject({
      billNumber: "DEMO0001",
      bondedArea: "1ACYD",
    });
  });

  test("with an accident still starts both, but the declaration fails until customs confirms it", () => {
    const centre = new TestCentre();
    declareImport(centre, "Z");
    centre.accepts("1ABRK", "ZAQ", place());
    const { sent } = centre.accepts("1ACYD", code, build(accident));
    expect(sent).toEqual([`*S${code} 1ACYD`, "SZZ1510 1ACUS", "*SIDC 1ABRK", "SZZ2010 1ABRK"]);
    centre.accepts("1ACUS", "DMC", subject(1));
    centre.accepts("1ACUS", "DMC", subject());
    expect(declareImport(centre).sent).toEqual(["*SIDC 1ABRK", ...DECLARED]);
  });
});

test("what waits for announced cargo starts with CYE", () => {
  const centre = new TestCentre();
  declareImport(centre, "U");
  expect(centre.accepts("1ACYD", "CYD01", cyd01()).sent).toEqual(["*SCYD01 1ACYD"]);
  expect(centre.accepts("1ACYD", "CYE", cye()).sent).toEqual(["*SCYE 1ACYD", ...DECLARED]);
});
