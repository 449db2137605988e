import { describe, expect, test } from "vitest";
import { declareImport, FIRST_DECLARATION, ida, idc, place, placeKind } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { storeExportCargo } from "../../support/messages/export.js";
import { mfr } from "../../support/messages/manifest.js";
import { olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

function registered(centre, changes = {}) {
  centre.accepts("1ABRK", "IDA", ida(changes));
  return centre;
}

describe("a registration in the four-item table of 0.1.0", () => {
  test("each registration gets a number of its own, before the B/L is known", () => {
    const centre = new TestCentre();
    const first = centre.accepts("1ABRK", "IDA", ida());
    expect(first.sent).toEqual(["*SIDA 1ABRK"]);
    expect(first.items).toMatchObject({ declarationNumber: FIRST_DECLARATION, billNumber: "DEMO0001" });
    expect(centre.accepts("1ABRK", "IDA", ida({ kind: "S" })).items.declarationNumber).toBe("31000000020");
  });

  test("the discharge port is in Japan", () => {
    new TestCentre().refuses("1ABRK", "IDA", ida({ dischargePort: "KRPUS" }), "S9101-DPR -0000");
  });

  test("waits for the office to open with condition K, though no other condition minds its hours", () => {
    const centre = inYard();
    centre.setClock("2026-04-01T21:00");
    expect(declareImport(centre, "K").sent).toEqual(["*SIDC 1ABRK"]);
    expect(centre.setClock("2026-04-02T08:30").sent).toEqual(["SZZ2000 1ABRK", "SZZ2000 1ACUS"]);
    const atNight = inYard();
    atNight.setClock("2026-04-01T21:00");
    expect(declareImport(atNight).all("SZZ2000")).toHaveLength(2);
  });

  test("is permitted, with no tax, when customs ends its examination", () => {
    const centre = inYard();
    declareImport(centre);
    const permit = centre.accepts("1ACUS", "CEA", { declarationNumber: FIRST_DECLARATION }).one("SAD1AG2");
    expect(permit).toMatchObject({ billNumbers: ["DEMO0001"], dischargePort: "TYO", taxTotal: "0" });
  });
});

describe("a declaration at once", () => {
  test("goes to the declarant and customs, and bars a transport", () => {
    const centre = inYard();
    const reply = declareImport(centre, "", { kind: "S" });
    expect(reply.sent).toEqual(["*SIDC 1ABRK", "SZZ2000 1ABRK", "SZZ2000 1ACUS"]);
    expect(reply.one("SZZ2000", "1ACUS")).toMatchObject({
      declarationNumber: FIRST_DECLARATION,
      kind: "S",
      declarant: "1ABRK",
      declarationDate: "20260401",
      declarationTime: "1000",
      billNumber: "DEMO0001",
      bondedArea: "1ACYD",
      vessel: "DEMO1",
      goods: "COTTON TOWELS",
      packages: "100",
    });
    centre.refuses("1ABRK", "OLC", olc(), "E9009-BLN -0001");
  });

  test("may follow a preliminary one before any manifest, which then cannot list the B/L", () => {
    const centre = new TestCentre();
    expect(declareImport(centre, "U").sent).toEqual(["*SIDC 1ABRK"]);
    expect(centre.accepts("1ABRK", "IDC", idc()).all("SZZ2000")).toHaveLength(2);
    centre.refuses("1ACAR", "MFR", mfr(), "E9006-BLN -0000");
  });

  test("needs the cargo in the declared bonded area otherwise", () => {
    registered(atSea()).refuses("1ABRK", "IDC", idc(), "E9006-ICN -0000");
    registered(inYard(), { bondedArea: "1AWHS" }).refuses("1ABRK", "IDC", idc(), "E9006-ICN -0000");
  });

  test("needs it there again once the preliminary declaration has become an ordinary one", () => {
    const centre = atSea();
    declareImport(centre, "Z");
    centre.accepts("1ABRK", "IDC", idc("I"));
    centre.refuses("1ABRK", "IDC", idc(), "E9006-ICN -0000");
  });
});

describe("refusals", () => {
  test("the number is one of the sender's", () => {
    const users = { "1ABR2": { role: "broker", name: "SAMPLE BROKERS", password: "DEMOPASS" } };
    const centre = inYard([{}], { registry: { users } });
    centre.refuses("1ABRK", "IDC", idc(), "E9001-ICN -0000");
    registered(centre).refuses("1ABR2", "IDC", idc(), "U9001-ICN -0000");
  });

  test("a B/L is declared once", () => {
    const centre = inYard();
    declareImport(centre);
    centre.refuses("1ABRK", "IDC", idc(), "E9002-ICN -0000");
    registered(centre).refuses("1ABRK", "IDC", idc("", "31000000020"), "E9002-ICN -0000");
  });

  test("only one declaration waits for a B/L", () => {
    const centre = atSea();
    declareImport(centre, "I");
    registered(centre).refuses("1ABRK", "IDC", idc("Z", "31000000020"), "E9003-ICN -0000");
  });

  test.each(["", "I"])("condition '%s' needs a cargo record", (condition) => {
    registered(new TestCentre()).refuses("1ABRK", "IDC", idc(condition), "E9004-ICN -0000");
  });

  test("temporarily landed cargo and export cargo are not imported", () => {
    registered(inYard([LANDED])).refuses("1ABRK", "IDC", idc(), "E9005-ICN -0000");
    const centre = registered(new TestCentre());
    storeExportCargo(centre, "DEMO0001", "1AWHS");
    centre.refuses("1ABRK", "IDC", idc("Z"), "E9005-ICN -0000");
  });

  test("nothing waits for a carry-in that is over", () => {
    registered(inYard()).refuses("1ABRK", "IDC", idc("I"), "E9007-JYO -0000");
  });

  test.each([
    ["PAI", placeKind("IMP"), "E9008"],
    ["ZHD", place(), "E9009"],
    ["ZCP", place(), "E9011"],
    ["ZMH", place(), "E9012"],
  ])("after %s", (procedure, items, refusal) => {
    const centre = registered(inYard());
    centre.accepts("1ACUS", procedure, items);
    centre.refuses("1ABRK", "IDC", idc(), `${refusal}-ICN -0000`);
  });

  test("after an accident", () => {
    const centre = registered(atSea([{ containers: [] }]));
    centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001")]));
    centre.refuses("1ABRK", "IDC", idc(), "E9010-ICN -0000");
  });
});
