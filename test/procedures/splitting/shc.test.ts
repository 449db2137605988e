import { expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { place, placeKind } from "../../support/messages/customs.js";
import { nvc01, unlinkHouses } from "../../support/messages/houses.js";
import { cargoOf, recallAndCorrect } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { cancelChj, chj, FIRST_HANDLING, part, shs } from "../../support/messages/split.js";
import { billsOf, cyo, olc } from "../../support/messages/transport.js";
import { inYard } from "../../support/port-call.js";

const CHILD = "DEMO0001A";
const first = { handlingNumber: FIRST_HANDLING };
const repacking = shs({ partCount: "1", parts: [part(5, [], { grossWeight: "1000", goods: "BALES" })] });
const takeOut = shs({ partCount: "0" });

function handled(items = shs()) {
  const centre = inYard();
  centre.accepts("1ABRK", "SHS", items);
  return centre;
}

const refuses = (centre, code, user = "1ABRK") => centre.refuses(user, "SHC", first, `${code}-HNDL-0000`);

test.each([
  ["a sorting", shs(), [CHILD, "DEMO0001B"]],
  ["a repacking", repacking, []],
  ["a take-out", takeOut, [CHILD]],
])("cancelling %s leaves nothing of it but its number", (_, items, children) => {
  const centre = inYard();
  const before = centre.businessData(["handlings", "counters"]);
  centre.accepts("1ABRK", "SHS", items);
  const reply = centre.accepts("1ABRK", "SHC", first);
  expect(reply.sent).toEqual(["*SSHC 1ABRK", "SZZ4640 1ABRK", "SZZ4640 1ACYD"]);
  expect(reply.one("SZZ4640", "1ACYD")).toMatchObject({
    billNumber: "DEMO0001",
    bondedArea: "1ACYD",
    parts: children.map((billNumber) => ({ billNumber })),
  });
  expect(centre.businessData(["handlings", "counters"])).toEqual(before);
  refuses(centre, "E9003");
});

test("sorted cargo stays loose if its container has left", () => {
  const centre = handled();
  centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  centre.accepts("1ACYD", "CYO", cyo({ containerNumber: containerNumber(1) }));
  centre.accepts("1ABRK", "SHC", first);
  expect(cargoOf(centre)).toMatchObject({ status: "BND", containerCount: "0" });
});

test("only its registrant cancels a handling, until the second day after it", () => {
  refuses(inYard(), "E9001");
  const centre = handled();
  refuses(centre, "U9001", "1ACYD");
  centre.setClock("2026-04-04T00:00");
  refuses(centre, "E9002");
});

test("CHJ's split is for CHJ, which can go on once SHC has freed its child", () => {
  const centre = inYard();
  centre.accepts("1ABRK", "CHJ", chj());
  refuses(centre, "E9004");
  const { handlingNumber } = centre.accepts("1ABRK", "SHS", { ...repacking, billNumber: CHILD }).items;
  centre.refuses("1ABRK", "CHJ", cancelChj(), "E9031-HNDL-0000");
  centre.accepts("1ABRK", "SHC", { handlingNumber });
  centre.accepts("1ABRK", "CHJ", cancelChj());
});

const onChild = (user, procedure, items) => (centre) => centre.accepts(user, procedure, items);
const transported = (billNumber) => onChild("1ABRK", "OLC", olc({ bills: billsOf(billNumber) }));
const carriedOut = onChild("1ACYD", "CYO", cyo({ billNumber: CHILD }));
const permitted = onChild("1ACUS", "PAI", placeKind("IMP", CHILD));
const houseLink = { masterBillNumber: CHILD, bondedArea: "1ACYD" };
const withHouses = onChild("1ANVO", "NVC01", nvc01([1], houseLink));

test.each([
  ["has left with its permit", "E9005", [permitted, carriedOut]],
  ["is sorted again", "E9007", [onChild("1ABRK", "SHS", shs({ billNumber: CHILD }))]],
  ["is sorted into houses", "E9008", [withHouses, onChild("1ACYD", "CTS", ctsInBulk(CHILD))]],
  ["lies elsewhere", "E9009", [transported(CHILD), carriedOut, onChild("1AWHS", "BIA", biaTransport())]],
  ["is declared for transport", "E9010", [transported(CHILD)]],
  ["has a permit", "E9011", [permitted]],
  ["has houses", "E9012", [withHouses]],
  ["has a correction pending", "E9013", [onChild("1ACUS", "ZCP", place(CHILD))]],
  ["is to be re-shipped", "E9014", [onChild("1ACUS", "ZST", placeKind("RCR", CHILD))]],
  ["has an accident", "E9015", [onChild("1ACYD", "CCX", { billNumber: CHILD, accidentFlag: "Z" })]],
  ["is on hold", "E9016", [onChild("1ACUS", "ZHD", place(CHILD))]],
  ["is handled manually", "E9017", [onChild("1ACUS", "ZMH", place(CHILD))]],
])("refuses when a child %s", (_, code, steps) => {
  const centre = handled();
  for (const step of steps) step(centre);
  refuses(centre, code);
});

test("unlinking a child's houses lets it be cancelled", () => {
  const centre = handled();
  withHouses(centre);
  centre.accepts("1ANVO", "NVC02", unlinkHouses([1], houseLink));
  centre.accepts("1ABRK", "SHC", first);
});

test("cargo that keeps its number must be as the handling left it", () => {
  const [declared, corrected, decided] = [handled(repacking), handled(repacking), handled(repacking)];
  transported("DEMO0001")(declared);
  refuses(declared, "E9018");
  recallAndCorrect(corrected, "1ACYD", { marks: "NEW" });
  refuses(corrected, "E9019");
  decided.accepts("1ACUS", "PAI", placeKind("IMP"));
  refuses(decided, "E9011");
});

test("take-outs are cancelled from the last to the first", () => {
  const centre = handled(takeOut);
  const { handlingNumber } = centre.accepts("1ABRK", "SHS", { ...takeOut, parts: [part(50), part(10)] }).items;
  refuses(centre, "E9019");
  centre.accepts("1ABRK", "SHC", { handlingNumber });
  centre.accepts("1ABRK", "SHC", first);
  expect(cargoOf(centre)).toMatchObject({ packages: "100", grossWeight: "1000" });
});

test("a weight that is only written otherwise is no change", () => {
  const centre = handled(repacking);
  recallAndCorrect(centre, "1ACYD", { grossWeight: "1000.000" });
  centre.accepts("1ABRK", "SHC", first);
});
