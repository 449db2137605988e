import { describe, expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import {
  AIR,
  announcedHouse,
  clear,
  fullIda,
  HOUSE,
  line,
  lodged,
  numbered,
  ofClass,
  receiveHouse,
  SECOND_BROKER,
  shown,
  yard,
} from "../../support/messages/clearance.js";
import { declareImport, FIRST_DECLARATION, idc, lift, place, placeKind } from "../../support/messages/customs.js";
import { pid, pki, pkk } from "../../support/messages/discharge.js";
import { dmf, imi, mfr } from "../../support/messages/manifest.js";
import { statesOf, statusOf } from "../../support/messages/records.js";
import { cyo } from "../../support/messages/transport.js";
import { atSea, inYard, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const COPIES = ["SZZ2030 1ABRK", "SZZ2030 1ACUS"];
const PERMIT = ["SAD1AG2 1ABRK", "SAD4311 1ACYD"];
const ofImport = (reply) =>
  reply.outputs.filter(({ header }) => header.procedure === "IDC").map(({ code, to }) => `${code} ${to}`);
const osa = { customsOffice: "1A", requestType: "E", endDate: "20260401", endTime: "2200" };

function registered(centre, changes = {}) {
  centre.accepts("1ABRK", "IDA", fullIda(changes));
  return centre;
}

describe("class 1", () => {
  test("is permitted at once, and the cargo can leave", () => {
    const centre = yard();
    const reply = clear(centre);
    expect(reply.sent).toEqual(["*SIDC 1ABRK", ...COPIES, ...PERMIT]);
    expect(reply.one("SAD1AG2")).toMatchObject({
      declarationNumber: FIRST_DECLARATION,
      examinationClass: "1",
      specialist: "1ABRK001",
      arrivalDate: "20260406",
      permitDate: "20260401",
      taxTotal: "253900",
      lines: [{ lineNumber: "1", customsValue: "1000000", dutyRate: "14%" }],
    });
    expect(reply.one("SAD4311")).toMatchObject({ billNumbers: ["DEMO0001"], packages: "100", permitDate: "20260401" });
    expect(statesOf(centre)).toContain("IMPORT PERMIT");
    centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
    centre.accepts("1ACYD", "CYO", cyo());
    expect(statusOf(centre)).toBe("END");
    expect(centre.accepts("1ACAR", "IMI", imi("B")).items.bills).toMatchObject([{ declarationStatus: "H" }]);
    const { rows } = centre.accepts("1ACYD", "ZRP", { report: "G01", day: "20260401" }).outputs[1].items;
    expect(rows.find(({ direction }) => direction === "O").approvals).toEqual([FIRST_DECLARATION]);
  });

  test.each([
    [{ licences: [{ type: "ILNJ", number: "L1" }] }, undefined],
    [{ lines: [line({ dutyRelief: "X1" })] }, undefined],
    [{}, { declarationClasses: [{ class: "1", papers: true, valueFrom: "1000000" }] }],
  ])("still owes papers for %j, %j", (changes, registry) => {
    expect(clear(yard(registry), changes).one("SAD1AG2").examinationClass).toBe("1Y");
  });

  test("covers all its B/Ls", () => {
    const centre = inYard([{}, SECOND]);
    clear(centre, { billNumbers: ["DEMO0001", "DEMO0002"], packages: "200" });
    expect(statesOf(centre, "DEMO0002")).toContain("IMPORT PERMIT");
  });
});

test.each([
  [{ itemCode: "6205*", country: "KR", goods: "*SHIRTS", trader: "KAMOME*", cargoNumber: "DEMO*" }, "3"],
  [{ direction: "import", declarant: "1ABRK", bondedArea: "1ACYD", valueFrom: "1,000,000" }, "3"],
  [{ itemCode: "6205*", country: "CN" }, "2"],
  [{ direction: "export" }, "2"],
  [{ trader: "HIBARI*" }, "2"],
  [{ cargoNumber: "SMPL*" }, "2"],
  [{ valueFrom: "1000001" }, "2"],
])("the highest class whose rule matches applies: %j gives %s", (rule, expected) => {
  expect(shown(lodged({ declarationClasses: [{ class: "3", ...rule }, { class: "2" }] })).examinationClass).toBe(
    expected,
  );
});

describe("the sender", () => {
  test("is the registrant, the intended declarant, or entrusted by one", () => {
    registered(yard(SECOND_BROKER)).refuses("1ABR2", "IDC", idc(), "U9001-ICN -0000");
    const intended = registered(yard(SECOND_BROKER), { intendedDeclarant: "1ABR2" });
    expect(intended.accepts("1ABR2", "IDC", idc()).one("SAD1AG2", "1ABR2").declarant).toBe("1ABR2");
    const entrusting = yard({ users: { "1ASHP": { role: "shipper", password: "DEMOPASS", entrusts: ["1ABRK"] } } });
    entrusting.accepts("1ASHP", "IDA", fullIda());
    entrusting.accepts("1ABRK", "IDC", idc());
  });

  test("is a specialist, or comes after one's review of what is now registered", () => {
    const centre = registered(yard());
    const clerk = (procedure) => centre.send("1ABRK", procedure, numbered(), { idNumber: "101" });
    expect([clerk("IDC").results, clerk("CCA").results]).toEqual([["U9002-0000-0000"], ["U9002-0000-0000"]]);
    centre.accepts("1ABRK", "CCA", numbered());
    centre.accepts("1ABRK", "IDA", fullIda(numbered()));
    expect(clerk("IDC").results).toEqual(["U9002-0000-0000"]);
    centre.accepts("1ABRK", "CCA", numbered());
    expect(clerk("IDC").one("SAD1AG2").specialist).toBe("1ABRK001");
    centre.refuses("1ABRK", "CCA", numbered(), "E9002-ICN -0000");
  });

  test("needs no specialist as an importer that clears for itself", () => {
    const centre = yard();
    centre.accepts("1ASHP", "IDA", fullIda());
    expect(centre.accepts("1ASHP", "IDC", idc()).one("SAD1AG2", "1ASHP").specialist).toBe("");
  });
});

describe("out of hours", () => {
  test("condition K declares at the next opening", () => {
    const centre = yard();
    centre.setClock("2026-04-03T21:00");
    expect(clear(centre, {}, "K").sent).toEqual(["*SIDC 1ABRK"]);
    expect(centre.setClock("2026-04-06T08:29").sent).toEqual([]);
    const opening = centre.setClock("2026-04-06T08:30");
    expect(opening.sent).toEqual([...COPIES, ...PERMIT]);
    expect(opening.one("SAD1AG2")).toMatchObject({ condition: "K", declarationDate: "20260406" });
  });

  test("a request lets a waiting declaration be made at once, and only once", () => {
    const centre = yard();
    centre.setClock("2026-04-01T21:00");
    clear(centre, {}, "K");
    centre.accepts("1ABRK", "OSA", osa);
    expect(centre.accepts("1ABRK", "IDC", idc()).sent).toContain("SAD1AG2 1ABRK");
    expect(centre.setClock("2026-04-02T09:00").sent).toEqual([]);
  });

  test("a start at carry-in waits for the opening", () => {
    const centre = atSea();
    clear(centre, {}, "I");
    centre.setClock("2026-04-01T21:00");
    expect(ofImport(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
    expect(centre.setClock("2026-04-02T08:30").sent).toEqual([...COPIES, ...PERMIT]);
  });

  test("K is refused if a rate changes overnight, until IDA names that day", () => {
    const centre = registered(yard({ tariff: [{ itemCode: "6205", rate: "9", from: "2026-04-02" }] }));
    centre.refuses("1ABRK", "IDC", idc("K"), "E9018-ICN -0000");
    centre.accepts("1ABRK", "IDA", fullIda(numbered(FIRST_DECLARATION, { plannedDate: "20260402" })));
    centre.accepts("1ABRK", "IDC", idc("K"));
    expect(centre.setClock("2026-04-02T08:30").one("SAD1AG2").lines[0].duty).toBe("90000");
  });
});

describe("a preliminary declaration", () => {
  test.each([
    ["J", "DMF"],
    ["G", "DMF"],
    ["U", "PID"],
    ["Z", "PKI"],
  ])("with %s is classed now, and permitted with %s", (condition, starter) => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr());
    const reply = clear(centre, { dischargePort: "" }, condition);
    expect(reply.one("SZZ2030", "1ABRK")).toMatchObject({ examinationClass: "1", condition });
    expect(reply.all("SAD1AG2")).toEqual([]);
    const steps = [
      ["1ACAR", "DMF", dmf()],
      ["1ACAR", "PID", pid()],
      ["1ACYD", "PKI", pki()],
    ];
    const permitting = steps.filter((step) => centre.accepts(...step).all("SAD1AG2").length > 0);
    expect(permitting.map(([, procedure]) => procedure)).toEqual([starter]);
    expect(shown(centre)).toMatchObject({ state: "P", realDeclaration: "*" });
  });

  test("that names no port is for the one at which a later manifest lists its cargo", () => {
    const centre = new TestCentre();
    clear(centre, { dischargePort: "" }, "G");
    centre.accepts("1ACAR", "MFR", mfr());
    expect(centre.accepts("1ACAR", "DMF", dmf()).sent).toContain("SAD1AG2 1ABRK");
  });

  test("with T is examined ahead, and waits for H after the carry-in", () => {
    const centre = atSea([{}], { registry: ofClass("2") });
    clear(centre, {}, "T");
    expect(centre.accepts("1ACUS", "CEA", numbered()).sent).toEqual(["*SCEA 1ACUS"]);
    centre.refuses("1ABRK", "IDC", idc("H"), "E9006-ICN -0000");
    expect(ofImport(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
    expect(centre.accepts("1ABRK", "IDC", idc("H")).one("SAD1AG2")).toMatchObject({
      examinationClass: "2",
      condition: "H",
    });
  });

  test("with U can be made by hand before the carry-in only once the vessel has come", () => {
    const centre = atSea();
    clear(centre, {}, "U");
    centre.refuses("1ABRK", "IDC", idc("H"), "E9006-ICN -0000");
    centre.accepts("1ACUS", "ZHD", place());
    expect(centre.accepts("1ACAR", "PID", pid()).one("*SIDC").resultCode).toBe("E9009-ICN -0000");
    centre.accepts("1ACUS", "ZHD", lift());
    expect(centre.accepts("1ABRK", "IDC", idc("H")).sent).toContain("SAD1AG2 1ABRK");
  });

  test("waits for the last of its B/Ls", () => {
    const centre = atSea([{}, { ...SECOND, containers: [container(2)] }]);
    clear(centre, { billNumbers: ["DEMO0001", "DEMO0002"], packages: "200" }, "Z");
    expect(ofImport(centre.accepts("1ACYD", "PKK", pkk([1])))).toEqual([]);
    expect(ofImport(centre.accepts("1ACYD", "PKK", pkk([2])))).toEqual([...COPIES, ...PERMIT]);
  });

  test("is what H needs, and S is for air", () => {
    registered(yard()).refuses("1ABRK", "IDC", idc("H"), "E9021-JYO -0000");
    registered(atSea()).refuses("1ABRK", "IDC", idc("S"), "S9101-JYO -0000");
  });
});

describe("an air house", () => {
  const CLEARED = ["AZZ2030 1ABRK", "AZZ2030 1ACUS", "AAD1AG2 1ABRK", "AAD4311 1AAWH"];

  test("is permitted once it is in, with its flight's date, and only once", () => {
    const centre = announcedHouse();
    centre.accepts("1ABRK", "IDA", fullIda(HOUSE), AIR);
    expect(centre.send("1ABRK", "IDC", idc(), AIR).results).toEqual(["E9006-ICN -0000"]);
    receiveHouse(centre);
    const reply = centre.accepts("1ABRK", "IDC", idc(), AIR);
    expect(reply.sent).toEqual(["*AIDC 1ABRK", ...CLEARED]);
    expect(reply.one("AAD1AG2").arrivalDate).toBe("20260331");
    centre.accepts("1ABRK", "IDA", fullIda(HOUSE), AIR);
    expect(centre.send("1ABRK", "IDC", idc("", "31000000020"), AIR).results).toEqual(["E9002-ICN -0000"]);
  });

  test.each(["I", "Z", "U", "S"])("with condition %s starts when it is confirmed", (condition) => {
    const centre = announcedHouse();
    clear(centre, HOUSE, condition, AIR);
    expect(ofImport(receiveHouse(centre))).toEqual(CLEARED);
  });

  test("is refused with another arrival date", () => {
    const centre = new TestCentre();
    centre.accepts("1ABRK", "IDA", fullIda({ ...HOUSE, arrivalDate: "20260330" }), AIR);
    receiveHouse(centre);
    expect(centre.send("1ABRK", "IDC", idc(), AIR).results).toEqual(["E3064-ICN -0000"]);
  });
});

describe("the kinds", () => {
  test.each([
    ["S", "STORAGE APPROVAL", "K"],
    ["M", "TRANSFER APPROVAL", "L"],
    ["A", "INTEGRATED APPROVAL", "B"],
  ])("%s gives the %s without tax, which %s pays when the goods come out", (kind, state, outward) => {
    const centre = yard();
    const reply = clear(centre, { kind });
    expect(reply.sent.slice(-2)).toEqual(["SZZ2040 1ABRK", "SAD4311 1ACYD"]);
    expect(reply.one("SZZ2040").taxTotal).toBe("0");
    expect(statesOf(centre)).toEqual([state]);
    registered(centre).refuses("1ABRK", "IDC", idc("", "31000000020"), "E9015-ICN -0000");
    expect(clear(centre, { kind: outward }).one("SAD1AG2").taxTotal).toBe("253900");
  });

  test.each([
    ["F", "253900", "P"],
    ["H", "0", ""],
    ["J", "253900", ""],
  ])("%s is permitted with a tax of %s", (kind, taxTotal, paymentState) => {
    const declaration = shown(lodged(undefined, { kind }));
    expect([declaration.state, declaration.taxTotal, declaration.paymentState]).toEqual(["P", taxTotal, paymentState]);
  });
});

test("a declaration in the table of 0.1.0 and a full one exclude each other", () => {
  const centre = yard();
  declareImport(centre);
  registered(centre).refuses("1ABRK", "IDC", idc("", "31000000020"), "E9002-ICN -0000");
});
