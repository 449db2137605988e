import { describe, expect, test } from "vitest";
import { bia, biaTransport } from "../../support/messages/bia.js";
import { container, containerNumber, goods, parties } from "../../support/messages/cargo.js";
import { lift, place, placeKind, subject } from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { dcl01, dcl02, dcx, renumbering } from "../../support/messages/lists.js";
import { imi } from "../../support/messages/manifest.js";
import { bib, cargoOf, recallAndCorrect, recalledSai, statesOf } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { chj } from "../../support/messages/split.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const sai = (changes = {}) => ({ billNumber: "DEMO0001", reason: "MIS", ...parties, ...goods, ...changes });

function fromOutside(changes = {}) {
  const centre = new TestCentre();
  centre.accepts("1AWHS", "BIB", bib(changes));
  return centre;
}

function onTheRoad() {
  const centre = inYard();
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACYD", "CYO", cyo());
  return centre;
}

test.each([
  [{ billNumber: "" }, "S0001-BLN -0000"],
  [{ reason: "" }, "S0002-RSN -0000"],
  [{ reason: "XYZ" }, "S0003-RSN -0000"],
  [{ approvals: ["A,B"] }, "S0004-OLT -0001"],
  [{ carryInDate: "20260231" }, "S0006-DTM -0000"],
  [{ carryInDate: "20260401", carryInTime: "2500" }, "S0009-TIM -0000"],
  [{ carryInDate: "2026040A" }, "S0006-DTM -0000"],
  [{ carryInDate: "20260401", carryInTime: "9AM" }, "S0009-TIM -0000"],
  [{ vessel: "NOSHIP" }, "S0010-SEN -0000"],
  [{ vesselName: "stranger" }, "S0011-SNM -0000"],
  [{ dischargePort: "JP123" }, "S0012-DPR -0000"],
  [{ dischargePort: "KRPUS" }, "S0013-DPR -0000"],
])("refuses %j", (changes, slot) => {
  fromOutside().refuses("1AWHS", "SAI", sai(changes), slot);
});

describe.each([
  ["SAI", sai()],
  ["SAI11", { billNumber: "DEMO0001" }],
])("%s", (procedure, items) => {
  test("is for the keeper of cargo in storage", () => {
    new TestCentre().refuses("1ACYD", procedure, items, "E9001-BLN -0000");
    atSea().refuses("1ACYD", procedure, items, "E9002-BLN -0000");
    fromOutside().refuses("1ACYD", procedure, items, "U9001-BLN -0000");
  });

  test.each([
    ["ZMH", place(), "E9003"],
    ["ZHD", place(), "E9004"],
    ["ZCP", place(), "E9005"],
    ["PAI", placeKind("IMP"), "E9007"],
  ])("is barred by %s", (decision, decided, code) => {
    const centre = fromOutside();
    centre.accepts("1ACUS", decision, decided);
    centre.refuses("1AWHS", procedure, items, `${code}-BLN -0000`);
  });

  test("waits until customs has confirmed an accident", () => {
    const centre = fromOutside({ accidentFlag: "Z", accidentCodes: ["BROKN"] });
    centre.refuses("1AWHS", procedure, items, "E9006-BLN -0000");
    centre.accepts("1ACUS", "DMC", subject());
    centre.accepts("1AWHS", procedure, items);
  });
});

test("the recall, sent back as it is, changes nothing", () => {
  const centre = inYard([{ remarks: "記事", volume: "2.5", volumeUnit: "MTQ", value: "900", valueCurrency: "USD" }]);
  const before = centre.businessData();
  expect(recalledSai(centre, "1ACYD")).toMatchObject({ ...goods, ...parties, vessel: "DEMO1", remarks: "記事" });
  expect(recallAndCorrect(centre, "1ACYD").sent).toEqual(["*SSAI 1ACYD"]);
  expect(centre.businessData()).toEqual(before);
});

test("other corrections than of quantities take effect at once", () => {
  const centre = fromOutside();
  const voyage = { vessel: "9999", vesselName: "STRANGER", dischargePort: "JPYOK", approvals: ["NOTE1", "NOTE2"] };
  const changes = { ...voyage, goods: "LINEN", carryInDate: "20260331" };
  expect(centre.accepts("1AWHS", "SAI", sai(changes)).items.pending).toBe("");
  expect(cargoOf(centre)).toMatchObject({ ...changes, carryInTime: "0930" });
  expect(statesOf(centre)).toEqual([]);
});

test("a manifest's voyage is fixed", () => {
  inYard().refuses("1ACYD", "SAI", sai({ vessel: "DEMO2" }), "E9008-BLN -0000");
});

test.each([{ packages: "98" }, { weightUnit: "TNE" }, { volume: "3", volumeUnit: "MTQ" }])(
  "%j is pending until customs releases it",
  (changes) => {
    const centre = inYard();
    const reply = recallAndCorrect(centre, "1ACYD", changes);
    expect(reply.items.pending).toBe("P");
    expect(reply.one("SZZ4490", "1ACUS")).toMatchObject({ ...changes, corrector: "1ACYD", reason: "MIS" });
    expect(statesOf(centre)).toEqual(["CORRECTION PENDING"]);
    expect(centre.accepts("1ACUS", "ZCP", lift()).one("SAL0240", "1ACYD").corrector).toBe("1ACYD");
    expect(cargoOf(centre)).toMatchObject(changes);
  },
);

test("settles a count that differed on arrival", () => {
  const centre = onTheRoad();
  centre.accepts("1AWHS", "BIA", bia([{ number: "DEMO0001", packages: "98" }]));
  centre.accepts("1ACUS", "DMC", subject());
  expect(statesOf(centre)).toEqual(["COUNT MISMATCH"]);
  recallAndCorrect(centre, "1AWHS", { packages: "98", reason: "QTY" });
  expect(statesOf(centre)).toEqual(["CORRECTION PENDING"]);
});

test("corrects a house once its master has come in, sorted or not", () => {
  const centre = onTheRoad();
  const billNumber = "DEMH0001";
  centre.accepts("1AWHS", "BIA", biaTransport());
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.refuses("1AWHS", "SAI", sai({ billNumber, carryInDate: "20260401" }), "E9009-DTM -0000");
  recallAndCorrect(centre, "1AWHS", { billNumber, goods: "LINEN" });
  centre.accepts("1AWHS", "CTS", ctsInBulk());
  recallAndCorrect(centre, "1AWHS", { billNumber, marks: "KT" });
  expect(cargoOf(centre, billNumber)).toMatchObject({ status: "BND", goods: "LINEN", marks: "KT" });
});

test("a house is not the yard's to correct while its master is on the way to its sorting", () => {
  const centre = inYard();
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.refuses("1ACYD", "SAI", sai({ billNumber: "DEMH0001" }), "E9002-BLN -0000");
});

test("the yard corrects the arrival date and the carry-in date of manifested cargo", () => {
  const centre = inYard();
  const dates = { arrivalDate: "20260330", carryInDate: "20260331" };
  expect(recallAndCorrect(centre, "1ACYD", dates).items.pending).toBe("");
  expect(cargoOf(centre)).toMatchObject(dates);
  expect(centre.accepts("1ACYD", "ICN", { containerNumber: containerNumber(1) }).items.carryInDate).toBe("20260331");
});

test("a corrected carry-in date is that of the transport's arrival too", () => {
  const centre = onTheRoad();
  centre.accepts("1AWHS", "BIA", biaTransport());
  recallAndCorrect(centre, "1AWHS", { carryInDate: "20260401", carryInTime: "1130" });
  expect(cargoOf(centre, "DEMO0001", "TRN").movements.at(-1).carryInTime).toBe("1130");
});

test("a name of 175 is whole in SAI11 and ICG, also for a child, and has its first 70 elsewhere", () => {
  const centre = inYard();
  const name = "KAMOME ".repeat(25).replace(/ $/, "X");
  const consignee = { ...parties.consignee, name };
  expect(recallAndCorrect(centre, "1ACYD", { consignee }).warnings).toEqual(["W9002-0000-0000"]);
  expect(recalledSai(centre, "1ACYD")).toMatchObject({ consignor: parties.consignor, consignee });
  const { consignee: listed } = centre.accepts("1ACAR", "IMI", imi("F", { billNumber: "DEMO0001" })).items;
  expect(listed.name).toBe(name.slice(0, 69));
  centre.accepts("1ABRK", "CHJ", chj());
  for (const section of ["TTL", "SHP"]) expect(cargoOf(centre, "DEMO0001A", section).consignee.name).toBe(name);
});

describe("a container's number", () => {
  const renumber = (serial, newContainerNumber = containerNumber(7)) =>
    sai({ renumberings: [{ containerNumber: containerNumber(serial), newContainerNumber }] });
  const containersOf = (centre, billNumber) =>
    cargoOf(centre, billNumber, "VAN").containers.map((row) => `${row.containerNumber} ${row.bondedArea}`);

  test("changes for every B/L in it, and on the manifest", () => {
    const centre = inYard([{}, { billNumber: "DEMO0002", containers: [container(1)] }]);
    const declared = () => centre.accepts("1ACAR", "IMI", imi("F", { billNumber: "DEMO0001" })).items;
    expect(centre.accepts("1ACYD", "SAI", renumber(1, "DEMU0000001")).warnings).toEqual(["W9001-NCNO-0001"]);
    expect(containersOf(centre, "DEMO0001")).toEqual(["DEMU0000001 1ACYD"]);
    expect(containersOf(centre, "DEMO0002")).toEqual(["DEMU0000001 1ACYD"]);
    expect(declared().containers).toMatchObject([{ containerNumber: "DEMU0000001" }]);
  });

  test("must be the cargo's own and not on hold, and the new one must be free", () => {
    const centre = inYard([{}, SECOND]);
    centre.refuses("1ACYD", "SAI", renumber(2), "E9010-CNO -0001");
    centre.refuses("1ACYD", "SAI", renumber(1, containerNumber(2)), "E9012-NCNO-0001");
    centre.accepts("1ACUS", "ZHD", place(1));
    centre.refuses("1ACYD", "SAI", renumber(1), "E9011-CNO -0001");
  });

  test("can follow on its list, though the container is cleared already (DCX 4(4)(B)(b)⑤)", () => {
    const centre = inYard();
    centre.accepts("1ACYD", "DCL01", dcl01([1]));
    centre.accepts("1ACYD", "DCL02", dcl02());
    centre.accepts("1ACYD", "SAI", renumber(1));
    const { containers } = centre.accepts("1ACYD", "DCX", dcx(renumbering(1, 7))).one("SZZ1740");
    expect(containers).toMatchObject([{ containerNumber: containerNumber(7) }]);
  });
});
