import { expect, test } from "vitest";
import { declareImport, lift, place, placeKind } from "../../support/messages/customs.js";
import { billsOf, cyo, olc } from "../../support/messages/transport.js";
import { inYard, SECOND } from "../../support/port-call.js";

test.each([
  ["ZMH", "E9015", "E9009"],
  ["ZCP", "E9016", "E9008"],
  ["ZHD", "E9018", "E9006"],
])("while %s stands, OLC gets %s and CYO %s", (procedure, olcCode, cyoCode) => {
  const centre = inYard();
  centre.accepts("1ACUS", procedure, place());
  centre.refuses("1ABRK", "OLC", olc(), `${olcCode}-BLN -0001`);
  centre.accepts("1ACUS", procedure, lift());
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACUS", procedure, place());
  centre.refuses("1ACYD", "CYO", cyo(), `${cyoCode}-BLN -0000`);
});

test("a container on hold stays in the yard", () => {
  const centre = inYard();
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACUS", "ZHD", place(1));
  centre.refuses("1ACYD", "CYO", cyo(), "E9004-CNO -0000");
});

test("cargo under an import declaration moves only with the purpose KNU", () => {
  const centre = inYard();
  declareImport(centre);
  centre.refuses("1ABRK", "OLC", olc(), "E9009-BLN -0001");
  centre.accepts("1ABRK", "OLC", olc({ purpose: "KNU" }));
});

test("cargo with a storage approval moves, but not together with other cargo", () => {
  const centre = inYard([{}, SECOND]);
  declareImport(centre);
  centre.accepts("1ACUS", "PAI", placeKind("STO"));
  centre.refuses("1ABRK", "OLC", olc({ bills: billsOf("DEMO0001", "DEMO0002") }), "E9017-BLN -0002");
  centre.accepts("1ABRK", "OLC", olc());
});

test("a transport that waited is checked again when it starts", () => {
  const centre = inYard();
  centre.setClock("2026-04-01T20:00");
  centre.accepts("1ABRK", "OLC", olc({ startMoment: "K" }));
  centre.accepts("1ACUS", "ZHD", place());
  const reply = centre.setClock("2026-04-02T08:30");
  expect(reply.sent).toEqual(["*SOLC 1ABRK"]);
  expect(reply.results).toEqual(["E9018-BLN -0001"]);
});
