import { expect, test } from "vitest";
import { biaContainer } from "../../support/messages/bia.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { declareImport, declareImportEarly } from "../../support/messages/customs.js";
import { cancelChj, dispersedChj, earlyChj, shs, zmv } from "../../support/messages/split.js";
import { boa, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { inYard } from "../../support/port-call.js";
import { cargoData, inContainers, numbersOf, setState } from "./split-states.js";

const leave = (centre, serial) => centre.accepts("1ACYD", "CYO", cyo({ containerNumber: containerNumber(serial) }));

function bring(centre, ...serials) {
  for (const serial of serials) {
    leave(centre, serial);
    centre.accepts("1AWHS", "BIA", biaContainer(serial));
  }
}

/** DEMO0001 is in three containers, of which these have reached 1AWHS. */
function underWay(arrived = [1], entry = {}) {
  const centre = inYard([{ ...inContainers(1, 2, 3), ...entry }]);
  centre.accepts("1ABRK", "OLC", olc());
  bring(centre, ...arrived);
  return centre;
}

const split = (centre, changes = {}) => centre.accepts("1AWHS", "CHJ", earlyChj(changes)).one("SAC1850");

test("each early arrival takes the next letter, and is deducted exactly from a B/L that lives on", () => {
  const centre = underWay([1, 2], { volume: "0.3", volumeUnit: "MTQ" });
  const first = { grossWeight: "0.001", volume: "0.1", volumeUnit: "MTQ", containerNumbers: [containerNumber(2)] };
  expect(split(centre, first)).toMatchObject({ packages: "70", grossWeight: "999.999", volume: "0.2" });
  expect(split(centre)).toMatchObject({
    packages: "40",
    grossWeight: "699.999",
    parts: [{ billNumber: "DEMO0001B", bondedArea: "1AWHS", containerNumbers: [containerNumber(1)] }],
  });
  declareImport(centre, "", { billNumber: "DEMO0001A", bondedArea: "1AWHS" });
  bring(centre, 3);
  declareImport(centre, "", { bondedArea: "1AWHS" });
});

test("nothing is deducted from a single package", () => {
  expect(split(underWay([1], { packages: "1" }), { packages: "1" })).toMatchObject({
    packages: "1",
    grossWeight: "1000",
  });
});

test("cancellations in any order restore everything, down to how a weight was written", () => {
  const centre = underWay([1, 2], { grossWeight: "1000.500" });
  const before = cargoData(centre);
  centre.setClock("2026-04-02T10:00");
  split(centre, { containerNumbers: [containerNumber(1)] });
  const { handlingNumber } = split(centre);
  centre.accepts("1AWHS", "CHJ", cancelChj(handlingNumber));
  centre.accepts("1AWHS", "CHJ", cancelChj());
  expect(cargoData(centre)).toEqual(before);

  const older = split(centre, { containerNumbers: [containerNumber(1)] });
  split(centre, { packages: "5" });
  centre.accepts("1AWHS", "CHJ", cancelChj(older.handlingNumber));
  expect(split(centre, { packages: "1" })).toMatchObject({ packages: "94", grossWeight: "400.5" });
});

test("a cancellation after the rest has come leaves what an unsplit arrival would", () => {
  const centre = underWay();
  split(centre);
  bring(centre, 2, 3);
  expect(numbersOf(centre.accepts("1AWHS", "CHJ", cancelChj()).one("SZZ4300"))).toEqual(["DEMO0001A"]);
  // The history keeps the quantities with which the rest moved.
  expect(cargoData(centre, "movements")).toEqual(cargoData(underWay([1, 2, 3]), "movements"));
});

test("a cancellation is barred once the rest has left its destination", () => {
  const centre = underWay();
  centre.accepts("1ABRK", "CHJ", earlyChj());
  bring(centre, 2, 3);
  centre.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS" }));
  centre.accepts("1AWHS", "BOA", boa());
  centre.refuses("1ABRK", "CHJ", cancelChj(), "E9028-HNDL-0000");
});

test("only what customs has done to the rest since the split bars a cancellation", () => {
  const centre = underWay();
  setState(centre, "ZST INS");
  split(centre);
  centre.accepts("1AWHS", "CHJ", cancelChj());
  const { handlingNumber } = split(centre);
  setState(centre, "ZST HDA");
  centre.refuses("1AWHS", "CHJ", cancelChj(handlingNumber), "E9030-HNDL-0000");
});

test("so does a split of the rest", () => {
  const centre = underWay();
  split(centre);
  bring(centre, 2, 3);
  centre.accepts("1AWHS", "SHS", shs({ bondedArea: "1AWHS" }));
  centre.refuses("1AWHS", "CHJ", cancelChj(), "E9021-BLN -0000");
});

const TOO_LARGE = ["E9037-PCS -0001", "E9037-GWT -0001", "E9037-VOLM-0001"];

test.each([
  ["a place that nothing has reached", { bondedArea: "2AWHS" }, "E9009-AREA-0001"],
  ["the origin", { bondedArea: "1ACYD" }, "E9009-AREA-0001"],
  ["a container that has not come", { containerNumbers: [containerNumber(2)] }, "E9011-CNO -0001"],
  ["another unit", { weightUnit: "TNE" }, "E9036-PUT -0001", "E9036-GWTU-0001", "E9036-VOLU-0001"],
  ["every package", { packages: "100" }, ...TOO_LARGE],
  ["more weight than there is", { grossWeight: "1000.001" }, ...TOO_LARGE],
])("refuses %s", (_, changes, ...slots) => {
  underWay().refuses("1AWHS", "CHJ", earlyChj(changes), ...slots);
});

test("refuses cargo that has all come, has no transport, or is declared", () => {
  underWay([1, 2, 3]).refuses("1AWHS", "CHJ", earlyChj(), "E9010-AREA-0001");
  const moved = inYard([inContainers(1, 2)]);
  moved.accepts("1ACYD", "ZMV", zmv());
  moved.refuses("1AWHS", "CHJ", earlyChj(), "E9015-BLN -0000");
  const declared = underWay();
  declareImportEarly(declared, { bondedArea: "1AWHS" });
  declared.refuses("1AWHS", "CHJ", earlyChj(), "E9017-BLN -0000");
});

test("cargo under transport is not dispersed cargo", () => {
  const centre = underWay();
  centre.refuses("1ABRK", "CHJ", dispersedChj(), "E9014-BLN -0000");
  leave(centre, 2);
  centre.refuses("1ABRK", "CHJ", dispersedChj(), "E9013-BLN -0000");
});

const rowsOf = (centre, user, report) => centre.accepts(user, "ZRP", { report, day: "20260401" }).outputs[1].items.rows;
const ledgerOf = (centre, user) =>
  rowsOf(centre, user, "G01").map((row) => [row.direction, row.billNumber, row.packages, ...row.approvals].join(" "));

test("G01 has the early arrival and the rest at both ends of their transport", () => {
  const centre = underWay();
  split(centre);
  bring(centre, 2, 3);
  const [early, rest] = [`DEMO0001A 30 ${FIRST_TRANSPORT}`, `DEMO0001 70 ${FIRST_TRANSPORT}`];
  expect(ledgerOf(centre, "1ACYD")).toEqual(["I DEMO0001 100", `O ${early}`, `O ${rest}`]);
  expect(ledgerOf(centre, "1AWHS")).toEqual([`I ${early}`, `I ${rest}`]);
});

test("G01 has each part of dispersed cargo where it lies", () => {
  const centre = inYard([inContainers(1, 2)]);
  centre.accepts("1ACYD", "ZMV", zmv());
  centre.accepts("1ABRK", "CHJ", dispersedChj());
  expect(ledgerOf(centre, "1ACYD")).toEqual(["I DEMO0001 100", "O DEMO0001 100", "I DEMO0001A 50"]);
  expect(ledgerOf(centre, "1AWHS")).toEqual(["I DEMO0001B 50"]);
});

test.each([
  ["100", ["700", "300"]],
  ["1", ["1000"]],
])("K04 counts the weight of %s packages once", (packages, weights) => {
  const centre = underWay([1], { packages });
  split(centre, { packages: "1" });
  expect(rowsOf(centre, "1APRT", "K04").map(({ grossWeight }) => grossWeight)).toEqual(weights);
});
