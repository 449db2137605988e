import { describe, expect, test } from "vitest";
import { AWB, AWB2, airState, awbsOf, bin01, consignment, olt, tzc } from "../../support/messages/air.js";
import { placeKind } from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { clr, loaded } from "../../support/messages/outside.js";
import { bib, paperTransport } from "../../support/messages/records.js";
import { ctsInBulk, sortingResults } from "../../support/messages/sorting.js";
import { zmv } from "../../support/messages/split.js";
import { boa, cyo, FIRST_TRANSPORT, ola, olc, olc20 } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";
import { chg, FIREWORKS, forReshipment, fromSea, imported, RESHIPMENT, SEA_TO_AIR } from "./airport.js";

/** 1AWHX is a warehouse that manages no area. */
const HOMELESS = { registry: { users: { "1AWHX": { role: "warehouse", password: "DEMOPASS" } } } };

test.each([
  ["PKG", consignment()],
  ["BIL", consignment()],
  ["BIL01", { awbs: awbsOf(AWB) }],
  ["HPK", { awbNumber: AWB, houses: [consignment("H1")] }],
  ["CHS", { awbNumber: AWB, children: [consignment("C1")] }],
  ["CHH", { awbNumber: AWB }],
])("%s needs a bonded area", (procedure, items) => {
  new TestCentre(HOMELESS).refuses("1AWHX", procedure, items, "U9001-0000-0000");
});

test.each(["PKG", "BIL"])("%s takes parts while their sum fits, and none without packages", (procedure) => {
  const centre = new TestCentre();
  centre.refuses("1AAIR", procedure, consignment(AWB, { packages: "0" }), "S9004-PCKS-0000");
  centre.accepts("1AAIR", procedure, consignment());
  centre.refuses("1AAIR", procedure, consignment(AWB, { packages: "999990" }), "E9001-PCKS-0000");
  centre.refuses("1AAIR", procedure, consignment(AWB, { weight: "999879.5" }), "E9001-PCKS-0000");
  centre.accepts("1AAIR", procedure, consignment(AWB, { packages: "999989", weight: "999879.4" }));
});

describe.each([
  ["HPK", "houses", "MAWB"],
  ["CHS", "children", "PAWB"],
])("%s", (procedure, key, parentId) => {
  const into = (...numbers) => ({ awbNumber: AWB, [key]: numbers.map((number) => consignment(number)) });

  test("breaks the sender's own cargo down once, into new numbers", () => {
    const centre = imported();
    centre.refuses("2AAWH", procedure, into("NEW1"), `E9001-${parentId}-0000`);
    centre.refuses("1AAWH", procedure, into("NEW1", AWB2), "E9002-AWBN-0002");
    centre.accepts("1AAWH", procedure, into("NEW1"));
    centre.refuses("1AAWH", procedure, into("NEW2"), `E9001-${parentId}-0000`);
  });

  test("does not free cargo of a seizure", () => {
    const centre = imported();
    centre.accepts("1ACUS", "PCH", airState("SZS"));
    centre.accepts("1AAWH", procedure, into("NEW1"));
    centre.refuses("1ACON", "OLT", olt({ awbs: awbsOf("NEW1") }), "E9016-AWBN-0001");
  });
});

test("the children of a split shipment take no more than it has", () => {
  const items = { awbNumber: AWB, splitShipment: "Y", children: [consignment("NEW1", { packages: "11" })] };
  imported().refuses("1AAWH", "CHS", items, "E9003-PAWB-0000");
});

test.each([
  ["PCH", "HLD"],
  ["ZAS", "ULD"],
])("%s places %s once, on cargo that exists", (procedure, kind) => {
  const centre = imported();
  centre.refuses("1ACUS", procedure, airState(kind, { awbNumber: "UNKNOWN" }), "E9001-AWBN-0000");
  centre.refuses("1ACUS", procedure, airState(kind, { processType: "1" }), "E9003-KIND-0000");
  centre.accepts("1ACUS", procedure, airState(kind));
  centre.refuses("1ACUS", procedure, airState(kind), "E9002-KIND-0000");
});

test("PCH confirms only an accident that was reported, and not a later one", () => {
  const centre = imported({ accident: "Z" });
  centre.refuses("1ACUS", "PCH", airState("ACC", { awbNumber: AWB2 }), "E9005-AWBN-0000");
  centre.accepts("1ACUS", "PCH", airState("ACC"));
  centre.accepts("1AAWH", "PKG", consignment(AWB, { accident: "Z" }));
  centre.refuses("1ACON", "OLT", olt({ specified: "Y" }), "E9007-AWBN-0001");
});

test.each([
  ["1ABRK", "TZC", {}, "E9002"],
  ["1ACUS", "PCH", airState("STO", { applicant: "1ABRK" }), "E9004"],
])("%s's %s permits storage of known cargo at a storage place", (user, procedure, more, notStoragePlace) => {
  const centre = imported();
  const refuses = (changes, slot) => centre.refuses(user, procedure, { ...more, ...tzc(), ...changes }, slot);
  refuses({ permitEnd: "20260331" }, "S9101-PEND-0000");
  refuses({ awbNumber: "UNKNOWN" }, "E9001-AWBN-0000");
  refuses({ bondedArea: "1AOUT" }, `${notStoragePlace}-AREA-0000`);
});

describe("BIN01", () => {
  const arrival = bin01(FIRST_TRANSPORT);

  test.each([
    [{ transportNumber: "" }, "S0001-OLT "],
    [{ startDate: "" }, "S0002-IDT "],
    [{ startDate: "20260231" }, "S0003-IDT "],
    [{ startTime: "" }, "S0004-ITM "],
    [{ startTime: "2500" }, "S0005-ITM "],
    [{ endDate: "" }, "S0006-EDT "],
    [{ endDate: "20260231" }, "S0007-EDT "],
    [{ endTime: "" }, "S0008-ETM "],
    [{ endTime: "2500" }, "S0009-ETM "],
    [{ freePeriod: "a" }, "S0010-ALC "],
    [{}, "E9001-OLT "],
  ])("%j gives %s", (changes, slot) => {
    new TestCentre().refuses("2AAWH", "BIN01", { ...arrival, ...changes }, `${slot}-0000`);
  });

  test("the destination carries an approved transport in once, and the cargo can go on from there", () => {
    const centre = imported(FIREWORKS);
    centre.accepts("1ACON", "OLT01", olt());
    centre.refuses("2AAWH", "BIN01", arrival, "E9002-OLT -0000");
    centre.accepts("1ACUS", "CET", { transportNumber: FIRST_TRANSPORT });
    centre.refuses("1ACON", "BIN01", arrival, "U0002-0000-0000");
    centre.refuses("1AAWH", "BIN01", arrival, "U9001-OLT -0000");
    centre.accepts("2AAWH", "BIN01", arrival);
    centre.refuses("2AAWH", "BIN01", arrival, "E9002-OLT -0000");
    centre.refuses("1ACON", "OLT", olt(), "E9006-AWBN-0001");
    centre.accepts("1ACON", "OLT", olt({ origin: "2AAWH", destination: "1AAIR" }));
  });

  test("it takes cargo for re-shipment off the road", () => {
    const centre = forReshipment();
    centre.accepts("1ACON", "OLT01", olt(RESHIPMENT));
    centre.accepts("1ACUS", "ZAS", airState("XOU", { bondedArea: "1AAWH" }));
    centre.accepts("1AAWH", "BIL", consignment(AWB, { reshipment: "Y" }));
    centre.refuses("1ACON", "OLT", olt(RESHIPMENT), "E9024-AWBN-0001");
    centre.accepts("2AAWH", "BIN01", arrival);
    centre.accepts("1ACON", "OLT", olt(RESHIPMENT));
    centre.accepts("1ACON", "OLT", olt({ ...RESHIPMENT, origin: "2AAWH", destination: "1AAIR" }));
  });
});

describe("from sea to air", () => {
  test("CHG takes cargo in bond that is to leave Japan", () => {
    new TestCentre().refuses("1ABRK", "CHG", chg(), "E9001-BLN -0000");
    inYard().refuses("1ABRK", "CHG", chg(), "E9002-BLN -0000");
    atSea([LANDED]).refuses("1ABRK", "CHG", chg(), "E9003-BLN -0000");
  });

  test("CHG pairs one B/L with one AWB", () => {
    const centre = inYard([LANDED, { ...LANDED, ...SECOND }]);
    centre.accepts("1ABRK", "CHG", chg());
    centre.refuses("1ABRK", "CHG", chg({ awbNumber: AWB2 }), "E9004-BLN -0000");
    centre.refuses("1ABRK", "CHG", chg({ billNumber: "DEMO0002" }), "E9005-AWBN-0000");
  });

  test("CHG refuses cargo that is declared for transport", () => {
    const centre = inYard([LANDED]);
    centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK" }));
    centre.refuses("1ABRK", "CHG", chg(), "E9006-BLN -0000");
  });

  test.each([
    ["1ABRK", "OLC", olc({ transportKind: "KK" }), "E9036-BLN -0001"],
    ["1ACUS", "PSH", paperTransport(), "E9010-BLN -0000"],
    ["1ACYD", "ZMV", zmv(), "E9010-CNO -0000"],
    ["1ACYD", "CYO", cyo(), "E9015-BLN -0000"],
  ])("%s cannot move switched cargo with %s", (user, procedure, items, slot) => {
    fromSea().refuses(user, procedure, items, slot);
  });

  test("nor is it declared with OLC20, loaded or sorted", () => {
    const centre = fromSea();
    centre.accepts("1ABRK", "OLA", ola({ transportKind: "KK" }));
    centre.refuses("1ABRK", "OLC20", olc20(), "E9036-0000-0000");
    const { errors } = centre.accepts("1ACYD", "CLR", clr([loaded(1)])).one("SZZ1860");
    expect(errors).toMatchObject([{ resultCode: "E9012-0000-0000" }]);
    centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1ACYD" }));
    expect(sortingResults(centre.accepts("1ACYD", "CTS", ctsInBulk())).join()).toContain("E9011");
  });

  test("nor does it leave a warehouse", () => {
    const centre = new TestCentre();
    centre.accepts("1AWHS", "BIB", bib(LANDED));
    centre.accepts("1ABRK", "CHG", chg());
    centre.accepts("1ACUS", "PSH", placeKind("OTH"));
    centre.refuses("1AWHS", "BOA", boa(), "E9013-BLN -0000");
    centre.refuses("1AWHS", "ZBO", boa(), "E9013-BLN -0000");
  });

  test("CHH takes the cargo out of its container, which can then be loaded with the rest", () => {
    const centre = inYard([LANDED, { ...LANDED, billNumber: "DEMO0002" }]);
    centre.accepts("1ABRK", "CHG", chg());
    centre.accepts("1ACYD", "CHH", { awbNumber: AWB });
    expect(centre.accepts("1ACYD", "CLR", clr([loaded(1)])).one("SZZ1850", "1ACYD").containerCount).toBe("1");
  });

  test("CHH comes once, from the area that holds the cargo, and ends the sea record", () => {
    const centre = fromSea();
    centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
    centre.refuses("1AWHS", "CHH", { awbNumber: AWB }, "E9001-AWBN-0000");
    expect(centre.accepts("1ACYD", "CHH", { awbNumber: AWB }).sent).toEqual(["*ACHH 1ACYD"]);
    centre.refuses("1ACYD", "CHH", { awbNumber: AWB }, "E9001-AWBN-0000");
    centre.refuses("1ABRK", "CHG", chg({ awbNumber: AWB2 }), "E9001-BLN -0000");
    centre.accepts("2AAWH", "BIN01", bin01(FIRST_TRANSPORT));
  });
});
