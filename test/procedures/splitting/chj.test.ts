import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { declareImport, subject } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { cancelChj, chj, dispersedChj, FIRST_HANDLING, part, shs, zmv } from "../../support/messages/split.js";
import { billsOf, cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED } from "../../support/port-call.js";
import { cargoData, inContainers, numbersOf, setState } from "./split-states.js";

const twenty = Array.from({ length: 20 }, () => part(1, [1]));
const childrenOf = (centre, items) => numbersOf(centre.accepts("1ACYD", "CHJ", items).one("SAC1850"));

describe("an ordinary split", () => {
  test("gives lettered children, and tells the sender and the yard", () => {
    const parts = [part(60, [1, 2], { goods: "BATH TOWELS" }), part(40, [2], { volume: "1.25", volumeUnit: "MTQ" })];
    const reply = inYard([inContainers(1, 2)]).accepts("1ABRK", "CHJ", chj({ parts }));
    expect(reply.sent).toEqual(["*SCHJ 1ABRK", "SAC1850 1ABRK", "SAC1850 1ACYD"]);
    expect(reply.warnings).toEqual([]);
    expect(reply.items.handlingNumber).toBe(FIRST_HANDLING);
    const inherited = { vessel: "DEMO1", voyage: "001E", carrier: "DEMO", consignee: { name: "KAMOME TRADING" } };
    expect(reply.one("SAC1850", "1ACYD").parts).toMatchObject([
      { ...inherited, ...parts[0], billNumber: "DEMO0001A", bondedArea: "1ACYD" },
      { ...inherited, ...parts[1], billNumber: "DEMO0001B", goods: "COTTON TOWELS" },
    ]);
  });

  test("by the yard itself is told once", () => {
    expect(inYard().accepts("1ACYD", "CHJ", chj()).sent).toEqual(["*SCHJ 1ACYD", "SAC1850 1ACYD"]);
  });

  test("puts the children in the parent's place in the container", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "CHJ", chj());
    centre.refuses("1ABRK", "CHJ", chj(), "E9021-BLN -0000");
    const bills = billsOf("DEMO0001A", "DEMO0001B");
    centre.accepts("1ABRK", "OLC", olc({ bills }));
    expect(centre.accepts("1ACYD", "CYO", cyo()).one("SZZ4020").bills).toMatchObject(bills);
  });

  test("letters run from A to V without I and O, and are appended to a child's", () => {
    const centre = inYard();
    const letters = childrenOf(centre, chj({ parts: twenty })).map((number) => number.slice("DEMO0001".length));
    expect(letters.join("")).toBe("ABCDEFGHJKLMNPQRSTUV");
    expect(childrenOf(centre, chj({ billNumber: "DEMO0001V" }))).toEqual(["DEMO0001VA", "DEMO0001VB"]);
  });

  test("passes over a number that other cargo has", () => {
    const centre = inYard([{}, { billNumber: "DEMO0001A", containers: [container(2)] }]);
    expect(childrenOf(centre, chj())).toEqual(["DEMO0001B", "DEMO0001C"]);
  });

  test("needs room for a suffix", () => {
    const billNumber = "DEMO".padEnd(34, "0");
    const centre = inYard([{ billNumber }]);
    centre.accepts("1ABRK", "CHJ", chj({ billNumber }));
    centre.refuses("1ABRK", "CHJ", chj({ billNumber: `${billNumber}A` }), "E9001-BLN -0000");
  });

  test("leaves no more than 100 B/Ls in a container", () => {
    const centre = inYard();
    for (const suffix of ["", "A", "B", "C", "D"])
      childrenOf(centre, chj({ billNumber: `DEMO0001${suffix}`, parts: twenty }));
    centre.refuses("1ABRK", "CHJ", chj({ billNumber: "DEMO0001E", parts: twenty }), "E9033-CNO -0006");
  });

  test.each([
    ["one part", { parts: [part(100, [1, 2])] }, "R9101-SPLK-0000"],
    ["two early arrivals", { ...dispersedChj(), splitKind: "B" }, "R9101-SPLK-0000"],
    ["a part in no container", { parts: [part(60, [1, 2]), part(40)] }, "R9102-CNO -0002"],
    ["an unknown B/L", { billNumber: "DEMO0009" }, "E9005-BLN -0000"],
    ["a container left out", {}, "E9008-BLN -0000"],
    ["another's container", { parts: [part(60, [1, 2]), part(40, [3])] }, "E9032-CNO -0002"],
    ["another place", { parts: [part(60, [1], { bondedArea: "1AWHS" }), part(40, [2])] }, "E9034-AREA-0001"],
  ])("refuses %s", (_, changes, slot) => {
    inYard([inContainers(1, 2)]).refuses("1ABRK", "CHJ", chj(changes), slot);
  });

  test("takes only import cargo that lies wholly in containers in a yard", () => {
    inYard([LANDED]).refuses("1ABRK", "CHJ", chj(), "E9006-BLN -0000");
    const moved = inYard();
    moved.accepts("1ACYD", "ZMV", zmv());
    for (const centre of [atSea(), inYard([inContainers()]), moved]) {
      centre.refuses("1ABRK", "CHJ", chj(), "E9007-BLN -0000");
    }
  });

  test("is barred by an approved transport, but not by an import declaration", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLC", olc());
    centre.refuses("1ABRK", "CHJ", chj(), "E9014-BLN -0000");
    const declared = inYard();
    declareImport(declared);
    declared.accepts("1ABRK", "CHJ", chj());
  });

  test("warns of a sample permit that is not confirmed", () => {
    const centre = inYard();
    setState(centre, "ZST SMP");
    expect(centre.accepts("1ABRK", "CHJ", chj()).warnings).toEqual(["W9001-BLN -0000"]);
  });
});

describe("what bars CHJ bars SHS", () => {
  const released = [
    "PAI IMP",
    "PAI STO",
    "PAI UNA",
    "ZST SHP",
    "PAK STR",
    "PSH LOS",
    "PSH DES",
    "PSH SZS",
    "PSH SZC",
    "PSH OTH",
  ];

  test.each([
    ["ZST EXM", "E9016", "E9009"],
    ...released.map((state) => [state, "E9018", "E9010"]),
    ["ZST HDA", "E9019", "E9011"],
    ["ZST SMA", "E9019", "E9011"],
    ["ZCP", "E9020", "E9012"],
    ["ZST RCR", "E9022", "E9013"],
    ["ZHD", "E9025", "E9015"],
    ["ZMH", "E9026", "E9016"],
  ])("%s", (state, ofChj, ofShs) => {
    const centre = inYard();
    setState(centre, state);
    centre.refuses("1ABRK", "CHJ", chj(), `${ofChj}-BLN -0000`);
    centre.refuses("1ABRK", "SHS", shs(), `${ofShs}-BLN -0000`);
  });

  test("an accident, until DMC", () => {
    const centre = atSea();
    centre.accepts("1ACYD", "PKK", pkk([damaged(1)]));
    centre.refuses("1ABRK", "CHJ", chj(), "E9024-BLN -0000");
    centre.refuses("1ABRK", "SHS", shs(), "E9014-BLN -0000");
    centre.accepts("1ACUS", "DMC", subject());
    centre.accepts("1ABRK", "CHJ", chj());
  });
});

describe("a dispersed split", () => {
  function dispersed(areas = ["1AWHS"]) {
    const centre = inYard([inContainers(1, 2, 3)]);
    for (const [index, area] of areas.entries()) centre.accepts("1ACYD", "ZMV", zmv(index + 1, area));
    return centre;
  }

  test("gives each place a child that can be declared there, and tells each manager", () => {
    const centre = dispersed();
    const reply = centre.accepts("1ABRK", "CHJ", dispersedChj());
    expect(reply.sent.slice(1)).toEqual(["SAC1850 1ABRK", "SAC1850 1ACYD", "SAC1850 1AWHS"]);
    expect(reply.one("SAC1850", "1AWHS").parts).toMatchObject([
      { billNumber: "DEMO0001A", bondedArea: "1ACYD", containerNumbers: [containerNumber(2), containerNumber(3)] },
      { billNumber: "DEMO0001B", bondedArea: "1AWHS", containerNumbers: [containerNumber(1)] },
    ]);
    declareImport(centre, "", { billNumber: "DEMO0001B", bondedArea: "1AWHS" });
    centre.refuses("1ABRK", "CHJ", dispersedChj(), "E9021-BLN -0000");
  });

  test("is cancelled exactly", () => {
    const centre = dispersed();
    const before = cargoData(centre);
    centre.accepts("1ABRK", "CHJ", dispersedChj());
    expect(centre.accepts("1ABRK", "CHJ", cancelChj()).all("SZZ4300")).toHaveLength(3);
    expect(cargoData(centre)).toEqual(before);
  });

  test("needs one part for each of several places", () => {
    dispersed([]).refuses("1ABRK", "CHJ", dispersedChj(), "E9012-BLN -0000");
    dispersed().refuses("1ABRK", "CHJ", dispersedChj(["1ACYD", "1ACYD"]), "E9034-AREA-0002");
    dispersed(["1AWHS", "1ACY2"]).refuses("1ABRK", "CHJ", dispersedChj(), "E9035-BLN -0000");
    const parts = [part(50, [2], { bondedArea: "1ACYD" }), part(50, [3], { bondedArea: "1AWHS" })];
    dispersed().refuses("1ABRK", "CHJ", chj({ splitKind: "C", parts }), "E9011-CNO -0002");
  });
});

describe("a cancellation", () => {
  function split(options = {}) {
    const centre = inYard([{}], options);
    centre.accepts("1ABRK", "CHJ", chj());
    return centre;
  }

  test("restores everything, from the last split back, and frees the letters", () => {
    const centre = inYard();
    const before = cargoData(centre);
    centre.accepts("1ABRK", "CHJ", chj());
    const { handlingNumber } = centre.accepts("1ACYD", "CHJ", chj({ billNumber: "DEMO0001A" })).items;
    centre.refuses("1ABRK", "CHJ", cancelChj(), "E9021-BLN -0000");
    expect(centre.accepts("1ACYD", "CHJ", cancelChj(handlingNumber)).sent).toEqual(["*SCHJ 1ACYD", "SZZ4300 1ACYD"]);
    const reply = centre.accepts("1ABRK", "CHJ", cancelChj());
    expect(reply.sent).toEqual(["*SCHJ 1ABRK", "SZZ4300 1ABRK", "SZZ4300 1ACYD"]);
    expect(numbersOf(reply.one("SZZ4300", "1ACYD"))).toEqual(["DEMO0001A", "DEMO0001B"]);
    expect(cargoData(centre)).toEqual(before);
    expect(childrenOf(centre, chj())).toEqual(["DEMO0001A", "DEMO0001B"]);
  });

  test("is the registrant's, once, and for CHJ alone", () => {
    const centre = split();
    centre.refuses("1ABRK", "CHJ", cancelChj("43000000090"), "E9002-HNDL-0000");
    centre.refuses("1ACYD", "CHJ", cancelChj(), "U9001-HNDL-0000");
    centre.accepts("1ABRK", "CHJ", cancelChj());
    centre.refuses("1ABRK", "CHJ", cancelChj(), "E9004-HNDL-0000");
    const { handlingNumber } = centre.accepts("1ABRK", "SHS", shs()).items;
    centre.refuses("1ABRK", "CHJ", cancelChj(handlingNumber), "E9004-HNDL-0000");
  });

  test("has two days, which leave out a Sunday and the holidays of May", () => {
    const [inTime, late] = [split({ clock: "2026-05-01T10:00" }), split({ clock: "2026-05-01T10:00" })];
    inTime.setClock("2026-05-07T23:59");
    inTime.accepts("1ABRK", "CHJ", cancelChj());
    late.setClock("2026-05-08T00:00");
    late.refuses("1ABRK", "CHJ", cancelChj(), "E9003-HNDL-0000");
  });

  const procedures = ["ZST HDA", "ZST SMA", "ZST SMP", "ZST INS", "PAK STR", "PAI UNA", "PSH LOS", "PSH OTH"];

  test.each([
    ...procedures.map((state) => [state, "E9030-HNDL-0000"]),
    ["ZCP", "E9020-BLN -0000"],
    ["ZST RCR", "E9022-BLN -0000"],
    ["ZHD", "E9025-BLN -0000"],
    ["ZMH", "E9026-BLN -0000"],
  ])("is barred by %s on a child", (state, slot) => {
    const centre = split();
    setState(centre, state, "DEMO0001B");
    centre.refuses("1ABRK", "CHJ", cancelChj(), slot);
  });

  const child = { billNumber: "DEMO0001B" };

  test.each([
    ["been moved", (centre) => centre.accepts("1ACYD", "ZMV", zmv()), "E9027"],
    ["a transport", (centre) => centre.accepts("1ABRK", "OLC", olc({ bills: [child] })), "E9029"],
    ["an import declaration", (centre) => declareImport(centre, "", child), "E9030"],
    ["one that waits", (centre) => declareImport(centre, "I", { ...child, bondedArea: "1AWHS" }), "E9030"],
    ["had a part taken out", (centre) => centre.accepts("1ABRK", "SHS", shs({ ...child, partCount: "0" })), "E9031"],
  ])("is barred once a child has %s", (_, act, code) => {
    const centre = split();
    act(centre);
    centre.refuses("1ABRK", "CHJ", cancelChj(), `${code}-HNDL-0000`);
  });
});
