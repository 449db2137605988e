import { describe, expect, test } from "vitest";
import { declareImport, place, placeKind } from "../../support/messages/customs.js";
import { chu, ecr, lot, storeExportCargo } from "../../support/messages/export.js";
import { nvc01 } from "../../support/messages/houses.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { chj, shs } from "../../support/messages/split.js";
import { billsOf, ola, olc, olc20 } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";

/** Every procedure that takes B/L numbers refuses these, for the last of them. */
function expectRefused(centre, billNumbers, code) {
  const [bills, slot] = [billsOf(...billNumbers), `${code}-BLN -000${billNumbers.length}`];
  for (const recall of ["OLC11", "OLA11"]) centre.refuses("1ABRK", recall, { bills }, slot);
  centre.refuses("1ABRK", "OLC", olc({ bills }), slot);
  centre.refuses("1ABRK", "OLA", ola({ bills }), slot);
}

/** So does OLC20, if the change comes after the registration. */
function expectRefusedAfter(change, code, entries = [{}]) {
  const centre = inYard(entries);
  const billNumbers = ["DEMO0001", "DEMO0002"].slice(0, entries.length);
  centre.accepts("1ABRK", "OLA", ola({ bills: billsOf(...billNumbers) }));
  change(centre);
  expectRefused(centre, billNumbers, code);
  centre.refuses("1ABRK", "OLC20", olc20(), `${code}-0000-0000`);
}

const byCustoms = (procedure, items) => (centre) => centre.accepts("1ACUS", procedure, items);
const recall = { bills: billsOf("DEMO0001") };

describe("OLC11 4(4)", () => {
  test("(A) the cargo has a record", () => {
    expectRefused(inYard(), ["DEMO0001", "DEMO9999"], "E9008");
  });

  test("(B) it is not for export", () => {
    const centre = inYard();
    storeExportCargo(centre, "EXPORT1", "1ACYD");
    expectRefused(centre, ["EXPORT1"], "E9026");
  });

  test("(C)(a) it has no import declaration", () => {
    expectRefusedAfter(declareImport, "E9009");
  });

  test.each([
    ["ZST", "IPC"],
    ["PAI", "STO"],
  ])("(C)(a) but for one after %s with %s", (procedure, kind) => {
    const centre = inYard();
    declareImport(centre);
    centre.accepts("1ACUS", procedure, placeKind(kind));
    expect(centre.accepts("1ABRK", "OLC11", recall).one("SZZ4040")).toMatchObject(recall);
  });

  test.each([
    ["(a) but for a preliminary one", (centre) => declareImport(centre, "Z")],
    ["(b) a re-shipment may be declared before carry-in", byCustoms("ZST", placeKind("RSD"))],
  ])("(C)%s", (_, declare) => {
    const centre = atSea();
    declare(centre);
    expect(centre.accepts("1ABRK", "OLC11", recall).one("SZZ4040")).toMatchObject(recall);
  });

  test.each([
    ["(C)(b)", "ZST", "RSD", "E9027"],
    ["(C)(c)", "ZST", "SHP", "E9010"],
    ...["UNA", "STR"].map((kind) => ["(C)(d)", "PAK", kind, "E9011"]),
    ...["LOS", "DES", "SZS", "SZC", "OTH"].map((kind) => ["(C)(e)", "PSH", kind, "E9012"]),
    ...["IMP", "TRF", "INT", "EXH", "REL", "MAN"].map((kind) => ["(C)(f)", "PAI", kind, "E9013"]),
    ...["RSP", "EXH"].map((kind) => ["(C)(g)", "ZST", kind, "E9028"]),
    ...["HDA", "SMA"].map((kind) => ["(K)", "ZST", kind, "E9030"]),
  ])("%s customs has not sent %s with %s", (_, procedure, kind, code) => {
    expectRefusedAfter(byCustoms(procedure, placeKind(kind)), code);
  });

  test.each([
    ["CHJ", chj(), {}],
    ["SHS", shs(), { containers: [] }],
  ])("(D) %s has not split it", (procedure, items, entry) => {
    expectRefusedAfter((centre) => centre.accepts("1ACYD", procedure, items), "E9031", [entry]);
  });

  test("(E) CHU has not merged it", () => {
    const centre = inYard();
    for (const number of ["EXP0001", "EXP0002"]) storeExportCargo(centre, number);
    centre.accepts("1ACYD", "CHU", chu());
    expectRefused(centre, ["EXP0002"], "E9029");
  });

  test("(E) nor since its transport was registered", () => {
    const centre = inYard();
    for (const serial of [1, 2]) {
      centre.accepts("1AFWD", "ECR", ecr(serial, { reshipment: true }));
      centre.accepts("1ACYD", "BIC", lot(serial));
    }
    centre.accepts("1ABRK", "OLA", ola({ bills: billsOf("EXP0002") }));
    centre.accepts("1ACYD", "CHU", chu());
    centre.refuses("1ABRK", "OLC20", olc20(), "E9029-0000-0000");
  });

  test("(F) it has not been sorted into houses", () => {
    expectRefusedAfter((centre) => {
      centre.accepts("1ANVO", "NVC01", nvc01([1, 2], { bondedArea: "1ACYD" }));
      centre.accepts("1ACYD", "CTS", ctsInBulk());
    }, "E9032");
  });

  test("(G) import cargo and temporarily landed cargo do not mix", () => {
    expectRefused(inYard([{}, { ...SECOND, ...LANDED }]), ["DEMO0001", "DEMO0002"], "E9014");
  });

  test("(H) nor do cargo for re-shipment and temporarily landed cargo", () => {
    const both = { bills: billsOf("DEMO0001", "DEMO0002") };
    const [withImport, withLanded] = [inYard([{}, SECOND]), inYard([{}, { ...SECOND, ...LANDED }])];
    for (const centre of [withImport, withLanded])
      centre.accepts("1ABRK", "RCR", { processType: "9", billNumber: "DEMO0001" });
    withImport.accepts("1ABRK", "OLC11", both);
    expectRefused(withLanded, ["DEMO0002", "DEMO0001"], "E9033");
  });

  test.each([
    ["(I)", "ZMH", "E9015"],
    ["(J)", "ZCP", "E9016"],
  ])("%s no %s stands", (_, procedure, code) => {
    expectRefusedAfter(byCustoms(procedure, place()), code);
  });

  test("(L) cargo with a storage approval and other cargo do not mix", () => {
    expectRefusedAfter(byCustoms("PAI", placeKind("STO")), "E9017", [{}, SECOND]);
  });
});
