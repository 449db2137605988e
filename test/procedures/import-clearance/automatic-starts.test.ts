import { describe, expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { declareImport, FIRST_DECLARATION, ida, idc, lift, place, subject } from "../../support/messages/customs.js";
import { damaged, pid, pki, pkk } from "../../support/messages/discharge.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { cyb } from "../../support/messages/outside.js";
import { atSea, inYard, LANDED } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const CONVENTIONAL = { containers: [] };
const DECLARED = ["SZZ2000 1ABRK", "SZZ2000 1ACUS"];

const declared = (reply) => reply.sent.filter((output) => output.startsWith("SZZ2000"));

/** Takes a manifest from submission to discharge, and names the messages that started the declaration. */
function startersOfCall(centre) {
  const steps = [
    ["1ACAR", "DMF", dmf()],
    ["1ACAR", "PID", pid()],
    ["1ACYD", "PKI", pki()],
  ];
  return steps.filter((step) => declared(centre.accepts(...step)).length > 0).map(([, procedure]) => procedure);
}

describe("an import declaration", () => {
  describe.each([
    ["G", "DMF", {}, {}],
    ["U", "PID", {}, {}],
    ["Z", "PKI", {}, {}],
    ["G", "PKI", { dischargePort: "JPYOK" }, {}],
    ["U", "PKI", { dischargePort: "JPYOK" }, {}],
    ["U", "PKI", {}, CONVENTIONAL],
  ])("of kind %s starts with %s, given %j and %j", (condition, starter, declaration, entry) => {
    test("if it comes before the manifest", () => {
      const centre = new TestCentre();
      declareImport(centre, condition, declaration);
      centre.accepts("1ACAR", "MFR", mfr(entry));
      expect(startersOfCall(centre)).toEqual([starter]);
    });

    test("if it comes after it", () => {
      const centre = new TestCentre();
      centre.accepts("1ACAR", "MFR", mfr(entry));
      declareImport(centre, condition, declaration);
      expect(startersOfCall(centre)).toEqual([starter]);
    });
  });

  test("waits for the last container of its B/L, and is made at that time", () => {
    const centre = atSea([{ containers: [container(1), container(2)] }]);
    expect(declareImport(centre, "I").sent).toEqual(["*SIDC 1ABRK"]);
    expect(declared(centre.accepts("1ACYD", "PKK", pkk([1])))).toEqual([]);
    centre.setClock("2026-04-01T11:30");
    const reply = centre.accepts("1ACYD", "PKK", pkk([2]));
    expect(declared(reply)).toEqual(DECLARED);
    expect(reply.one("SZZ2000", "1ABRK")).toMatchObject({
      declarationNumber: FIRST_DECLARATION,
      declarationTime: "1130",
    });
  });

  test("does not start in another bonded area", () => {
    const centre = atSea();
    declareImport(centre, "I", { bondedArea: "1AWHS" });
    expect(declared(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
  });

  test("does not start where its cargo is only landed temporarily", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr(LANDED));
    declareImport(centre, "G", { dischargePort: "JPYOK", bondedArea: "2ACYD" });
    expect(startersOfCall(centre)).toEqual([]);
    // It still waits: a second declaration finds it in the way.
    const second = centre.accepts("1ABRK", "IDA", ida({ bondedArea: "2ACYD" }));
    centre.refuses("1ABRK", "IDC", idc("Z", second.items.declarationNumber), "E9003-ICN -0000");
  });

  test("does not start again once it has been declared by hand", () => {
    const centre = atSea();
    declareImport(centre, "Z");
    centre.accepts("1ABRK", "IDC", idc());
    expect(centre.accepts("1ACYD", "PKI", pki()).outputs.filter(({ to }) => to === "1ABRK")).toEqual([]);
  });

  test("whose moment has passed starts at the next", () => {
    const centre = atSea();
    declareImport(centre, "G");
    expect(declared(centre.accepts("1ACAR", "PID", pid()))).toEqual(DECLARED);
  });

  test.each(["Z", "U", "G"])("of kind %s starts when CYB carries the cargo in", (condition) => {
    const centre = new TestCentre();
    declareImport(centre, condition);
    expect(declared(centre.accepts("1ACYD", "CYB", cyb()))).toEqual(DECLARED);
  });

  test("of kind U is announced to the yard of a B/L that is on a manifest", () => {
    expect(declareImport(atSea(), "U").one("SZZ1000", "1ACYD")).toMatchObject({
      declarationNumber: FIRST_DECLARATION,
      containers: [subject(1)],
    });
    expect(declareImport(atSea([CONVENTIONAL]), "U").sent).toEqual(["*SIDC 1ABRK"]);
  });

  test("that meets a hold is refused to its declarant, who declares once it is lifted", () => {
    const centre = atSea();
    declareImport(centre, "U");
    centre.accepts("1ACUS", "ZHD", place());
    const reply = centre.accepts("1ACAR", "PID", pid());
    expect(reply.one("*SIDC", "1ABRK").resultCode).toBe("E9009-ICN -0000");
    expect(declared(reply)).toEqual([]);
    centre.accepts("1ACUS", "ZHD", lift());
    expect(declared(centre.accepts("1ABRK", "IDC", idc()))).toEqual(DECLARED);
  });

  test("of kind I is cancelled by an accident", () => {
    const centre = atSea([CONVENTIONAL]);
    declareImport(centre, "I");
    const reply = centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001")]));
    expect(reply.one("SZZ1520", "1ABRK")).toMatchObject({ procedure: "IDC", reference: FIRST_DECLARATION });
    expect(reply.all("*SIDC")).toEqual([]);
  });

  test("of kind Z starts in spite of an accident, and is refused until DMC", () => {
    const centre = atSea([CONVENTIONAL]);
    declareImport(centre, "Z");
    const reply = centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001")]));
    expect(reply.one("*SIDC", "1ABRK").resultCode).toBe("E9010-ICN -0000");
    centre.accepts("1ACUS", "DMC", subject());
    expect(declared(centre.accepts("1ABRK", "IDC", idc()))).toEqual(DECLARED);
  });
});

describe("an animal quarantine application", () => {
  test("is made at discharge", () => {
    const centre = atSea();
    expect(centre.accepts("1ABRK", "ZAQ", place()).sent).toEqual(["*SZAQ 1ABRK"]);
    expect(centre.accepts("1ACAR", "PID", pid()).all("SZZ2010")).toEqual([]);
    expect(centre.accepts("1ACYD", "PKI", pki()).one("SZZ2010", "1ABRK")).toMatchObject({
      applicationNumber: "32000000010",
      billNumber: "DEMO0001",
      bondedArea: "1ACYD",
      goods: "COTTON TOWELS",
    });
  });

  test("starts with CYB, beside a preliminary declaration", () => {
    const centre = new TestCentre();
    declareImport(centre, "Z");
    centre.accepts("1AFWD", "ZAQ", place());
    expect(centre.accepts("1ACYD", "CYB", cyb()).sent.slice(-3)).toEqual([...DECLARED, "SZZ2010 1AFWD"]);
  });

  test("waits for the bonded area that it names", () => {
    const centre = atSea();
    centre.accepts("1ABRK", "ZAQ", place("DEMO0001", { bondedArea: "1AWHS" }));
    expect(centre.accepts("1ACYD", "PKI", pki()).all("SZZ2010")).toEqual([]);
  });

  test("is registered once, and cancelled by its applicant alone", () => {
    const centre = atSea();
    centre.accepts("1ABRK", "ZAQ", place());
    centre.refuses("1AFWD", "ZAQ", place(), "E9002-BLN -0000");
    centre.refuses("1AFWD", "ZAQ", lift(), "U9001-BLN -0000");
    centre.accepts("1ABRK", "ZAQ", lift());
    centre.refuses("1ABRK", "ZAQ", lift(), "E9003-BLN -0000");
    expect(centre.accepts("1ACYD", "PKI", pki()).all("SZZ2010")).toEqual([]);
  });

  test("starts in spite of an accident", () => {
    const centre = atSea([CONVENTIONAL]);
    centre.accepts("1ABRK", "ZAQ", place());
    const reply = centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001")]));
    expect(reply.all("SZZ1520")).toEqual([]);
    expect(reply.all("SZZ2010", "1ABRK")).toHaveLength(1);
  });

  test("is for import cargo that has yet to come", () => {
    new TestCentre().refuses("1ABRK", "ZAQ", place(), "E9001-BLN -0000");
    atSea([LANDED]).refuses("1ABRK", "ZAQ", place(), "E9004-BLN -0000");
    inYard().refuses("1ABRK", "ZAQ", place(), "E9005-AREA-0000");
  });
});
