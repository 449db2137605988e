import { expect, test } from "vitest";
import { AWB, AWB2, awbsOf, cdb01, consignment, olt } from "../../support/messages/air.js";
import { message, TestCentre } from "../../support/test-centre.js";
import { fromSea, lyingAt, RESHIPMENT } from "./airport.js";

const SLIP = { slipNumber: "0000001" };
const lot = (changes = {}) => consignment(AWB, { cargoType: "R", ...changes });
const widthsOf = (bytes) =>
  bytes
    .toString()
    .split("\r\n")
    .slice(1, -1)
    .map(({ length }) => length);

function announced(lots = [lot(), consignment(AWB2)]) {
  const centre = new TestCentre();
  centre.accepts("1ACON", "CDB01", cdb01(lots, { slipWanted: "Y" }));
  return centre;
}

test("the items have the widths that brokers' systems send", () => {
  const ofLot = [20, 1, 6, 8, 3, 3, 2, 5, 3, 5, 8, 20, 1, 6, 8, 11, 3, 21];
  expect(widthsOf(message("1ACON", "CDB01", cdb01()))).toEqual([8, 5, 1, 5, 7, ...ofLot]);
  expect(widthsOf(message("1AAWH", "BIL01", { awbs: awbsOf(AWB) }))).toEqual([7, 1, 1, 1, 1, 1, 20, 3, 11, 21, 5, 20]);
});

test("a slip goes to the sender and the warehouse, and its sender can add to it", () => {
  const centre = announced([lot()]);
  centre.refuses("1ABRK", "CDB01", cdb01([consignment(AWB2)], SLIP), "E9001-SLIP-0000");
  const reply = centre.accepts("1ACON", "CDB01", cdb01([consignment(AWB2)], SLIP));
  expect(reply.sent).toEqual(["*ACDB01 1ACON", "AZZ0190 1ACON", "AZZ0190 1AAWH"]);
  expect(reply.one("AZZ0190", "1AAWH")).toMatchObject({ ...SLIP, awbs: [consignment(), consignment(AWB2)] });
  const many = Array.from({ length: 49 }, (_, index) => consignment(`LOT${index}`));
  centre.refuses("1ACON", "CDB01", cdb01(many, SLIP), "E9004-SLIP-0000");
});

test("a slip number alone carries in what still waits under it", () => {
  const centre = announced();
  centre.accepts("1AAWH", "BIL01", { awbs: [{ awbNumber: AWB, goods: "LENSES" }] });
  expect(lyingAt(centre, "1AAWH", AWB, RESHIPMENT)).toMatchObject({ packages: "10", goods: "LENSES" });
  expect(centre.accepts("1AAWH", "BIL01", SLIP).one("AZZ0200", "1ACON").awbs).toEqual([consignment(AWB2)]);
  centre.refuses("1AAWH", "BIL01", SLIP, "E9001-SLIP-0000");
  centre.refuses("1AAWH", "BIL01", { awbs: awbsOf(AWB) }, "E9004-AWB -0001");
});

test.each([
  [{}, {}],
  [{ totalPackages: "14", totalWeight: "160.5" }, {}],
  [{}, { totalPackages: "14", totalWeight: "160.5" }],
])("two lots add up, whichever gives the totals: %#", (first, second) => {
  const centre = announced([lot({ packages: "99" })]);
  for (const changes of [first, { packages: "4", weight: "40", ...second }]) {
    centre.accepts("1ACON", "CDB01", cdb01([lot(changes)]));
    centre.accepts("1AAWH", "BIL01", { awbs: awbsOf(AWB) });
  }
  const whole = { packages: "14", totalPackages: "14", weight: "160.5" };
  expect(lyingAt(centre, "1AAWH", AWB, RESHIPMENT)).toMatchObject(whole);
});

test("BIL does not count an announced lot twice", () => {
  const centre = announced();
  centre.accepts("1AAWH", "BIL", consignment(AWB, { reshipment: "Y" }));
  expect(lyingAt(centre, "1AAWH", AWB, RESHIPMENT)).toMatchObject({ totalPackages: "10", weight: "120.5" });
});

test("a MAWB and an accident are known to OLT", () => {
  const centre = announced([lot(), lot({ awbNumber: AWB2, awbKind: "M" })]);
  centre.accepts("1AAWH", "BIL01", { awbs: [{ awbNumber: AWB, accident: "WET" }, { awbNumber: AWB2 }] });
  centre.refuses("1ACON", "OLT", olt(RESHIPMENT), "E9027-AWBN-0001");
  centre.refuses("1ACON", "OLT", olt({ ...RESHIPMENT, awbs: awbsOf(AWB2) }), "E9022-AWBN-0001");
});

test("CDB01 leaves another's lot and switched cargo alone, and needs a total that holds the lot", () => {
  announced().refuses("1ABRK", "CDB01", cdb01(), "U9001-AWB -0001");
  fromSea().refuses("1ACON", "CDB01", cdb01(), "E9002-AWB -0001");
  new TestCentre().refuses("1ACON", "CDB01", cdb01([lot({ totalPackages: "9" })]), "E9003-TPCK-0001");
});

test("BIL01 takes only what was announced to the sender's area, and all of it or nothing", () => {
  const centre = announced();
  centre.accepts("1ACON", "CDB01", cdb01([consignment("LOOSE")]));
  centre.refuses("1AAWH", "BIL01", { awbs: awbsOf(AWB, "UNKNOWN") }, "E9002-AWB -0002");
  centre.refuses("1AAWH", "BIL01", { ...SLIP, awbs: awbsOf("LOOSE") }, "E9003-AWB -0001");
  centre.refuses("2AAWH", "BIL01", { awbs: awbsOf(AWB) }, "E9005-AWB -0001");
  centre.accepts("1AAWH", "BIL01", SLIP);
  centre.accepts("1ACON", "CDB01", cdb01([lot({ packages: "999999" })]));
  centre.refuses("1AAWH", "BIL01", { awbs: awbsOf(AWB) }, "E9007-AWB -0001");
});
