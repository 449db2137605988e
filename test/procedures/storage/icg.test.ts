import { expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { containerNumber, goods, parties } from "../../support/messages/cargo.js";
import { declareImport, place, placeKind } from "../../support/messages/customs.js";
import { damaged, pki, pkk } from "../../support/messages/discharge.js";
import { nvc01 } from "../../support/messages/houses.js";
import { bib, cargoOf, paperTransport, statusOf } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { shs } from "../../support/messages/split.js";
import { cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const billNumber = "DEMO0001";

test("an unknown B/L or section is refused", () => {
  const centre = atSea();
  expect(centre.refuses("1ABRK", "ICG", { billNumber: "DEMO0009" }, "E9001-BLN -0000").sent).toEqual(["SZZ4400 1ABRK"]);
  centre.refuses("1ABRK", "ICG", { billNumber, section: "XYZ" }, "S9005-SECT-0000");
});

test.each(
  ["TTL", "SMR", "SHP", "BND", "TRN", "OLT", "VAN", "DMG"].map((section, index) => [section, `SZZ44${index}0`]),
)("section %s is the output %s alone, and starts with the status", (section, code) => {
  const reply = inYard().accepts("1ANVO", "ICG", { billNumber, section });
  expect(reply.sent).toEqual([`${code} 1ANVO`]);
  expect(reply.items).toMatchObject({ section, status: "BND", cargoKind: "I", bondedArea: "1ACYD", packages: "100" });
});

test("a blank section is TTL, which lists the states", () => {
  const centre = atSea([LANDED]);
  centre.accepts("1ACUS", "ZHD", place());
  centre.accepts("1ACUS", "PSH", placeKind("SZS", billNumber, { permitNumber: "SEIZURE1" }));
  expect(cargoOf(centre)).toMatchObject({
    ...goods,
    section: "TTL",
    cargoKind: "T",
    vesselName: "DEMO MARU",
    containerCount: "1",
    states: [
      { state: "ON HOLD", date: "20260401" },
      { state: "SEIZED ON SITE", permitNumber: "SEIZURE1" },
    ],
  });
  expect(cargoOf(centre, billNumber, "SHP")).toMatchObject(parties);
});

test("the statuses, transports and movements follow a master and its house to the warehouse", () => {
  const centre = atSea();
  const statuses = () => [statusOf(centre), statusOf(centre, "DEMH0001")];
  centre.accepts("1ANVO", "NVC01", nvc01());
  expect(statuses()).toEqual(["NON", "NON"]);
  expect(cargoOf(centre).houseCount).toBe("2");
  expect(cargoOf(centre, "DEMH0001").masterBillNumber).toBe(billNumber);
  centre.accepts("1ACYD", "PKI", pki());
  centre.accepts("1ABRK", "OLC", olc());
  expect(statuses()).toEqual(["BND", "NON"]);
  const route = { transportNumber: FIRST_TRANSPORT, origin: "1ACYD", destination: "1AWHS" };
  expect(cargoOf(centre, billNumber, "OLT").transports).toMatchObject([
    { ...route, progress: "P", declarant: "1ABRK" },
  ]);
  expect(cargoOf(centre, billNumber, "TRN").movements).toEqual([]);
  centre.accepts("1ACYD", "CYO", cyo({ carryOutTime: "0945" }));
  expect(statuses()).toEqual(["NON", "NON"]);
  centre.accepts("1AWHS", "BIA", biaTransport(FIRST_TRANSPORT, { carryInTime: "0955" }));
  expect(statuses()).toEqual(["END", "BND"]);
  expect(cargoOf(centre, billNumber, "TRN").movements).toEqual([
    { ...route, carryOutDate: "20260401", carryOutTime: "0945", carryInDate: "20260401", carryInTime: "0955" },
  ]);
});

test("DMG keeps an accident after customs has confirmed it", () => {
  const centre = atSea([{ containers: [] }]);
  centre.accepts("1ACYD", "PKK", pkk([damaged(billNumber)]));
  const accidents = [{ date: "20260401", bondedArea: "1ACYD", accidentFlag: "Z", accidentCodes: ["BROKN"] }];
  expect(cargoOf(centre, billNumber, "DMG")).toMatchObject({ unconfirmed: "Y", accidents });
  centre.accepts("1ACUS", "DMC", { billNumber });
  const { unconfirmed, accidents: kept } = cargoOf(centre, billNumber, "DMG");
  expect([unconfirmed, kept]).toEqual(["", accidents]);
});

test("VAN lists the containers that hold the cargo", () => {
  const held = { containerNumber: containerNumber(1), containerSize: "42", bondedArea: "1ACYD", seals: ["SEAL1"] };
  expect(cargoOf(inYard(), billNumber, "VAN").containers).toMatchObject([held]);
});

test("a list goes on to a second page", () => {
  const centre = inYard([{ containers: [] }]);
  for (let leg = 1; leg <= 21; leg++) {
    const [origin, destination] = leg % 2 ? ["1ACYD", "1ACY2"] : ["1ACY2", "1ACYD"];
    centre.accepts("1ACUS", "PSH", paperTransport({ permitNumber: `LEG${100 + leg}`, destination }));
    centre.accepts(origin, "CYO", cyo({ billNumber }));
    centre.accepts(destination, "BIA", biaTransport(`LEG${100 + leg}`));
  }
  const [first, second] = centre.pages("1ACAR", "ICG", { billNumber, section: "TRN" });
  expect(first.items.movements).toHaveLength(20);
  expect(second.items.movements).toMatchObject([{ transportNumber: "LEG121", destination: "1ACY2" }]);
});

test("houses and parts show the name of a vessel that has no code", () => {
  const centre = new TestCentre();
  centre.accepts("1AWHS", "BIB", bib({ vessel: "9999", vesselName: "STRANGER" }));
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.accepts("1AWHS", "CTS", ctsInBulk());
  centre.accepts("1AWHS", "SHS", shs({ billNumber: "DEMH0001", bondedArea: "1AWHS" }));
  expect(["DEMH0002", "DEMH0001A"].map((number) => cargoOf(centre, number).vesselName)).toEqual([
    "STRANGER",
    "STRANGER",
  ]);
});

test("TRN lists a carry-out under a permit after the transport that brought the cargo", () => {
  const centre = inYard([{ containers: [] }]);
  centre.accepts("1ABRK", "OLC", olc({ destination: "1ACY2" }));
  centre.accepts("1ACYD", "CYO", cyo({ billNumber }));
  centre.accepts("1ACY2", "BIA", biaTransport());
  centre.accepts("1ACUS", "PAI", placeKind("IMP", billNumber, { permitNumber: "PERMIT1" }));
  centre.accepts("1ACY2", "CYO", cyo({ billNumber }));
  expect(cargoOf(centre, billNumber, "TRN").movements).toMatchObject([
    { transportNumber: FIRST_TRANSPORT, origin: "1ACYD" },
    { transportNumber: "PERMIT1", origin: "1ACY2", carryOutDate: "20260401", carryOutTime: "1000", carryInDate: "" },
  ]);
});

test("DIT follows a declaration from its wait, and DCL lists the permit", () => {
  const centre = atSea();
  const { declarationNumber } = declareImport(centre, "I").items;
  const declarations = () => cargoOf(centre, billNumber, "DIT").declarations;
  expect(declarations()).toMatchObject([{ declarationNumber, state: "WAITING", registrant: "1ABRK" }]);
  centre.accepts("1ACYD", "PKI", pki());
  expect(declarations()).toMatchObject([{ declarationNumber, state: "IMPORT DECLARED", date: "20260401" }]);
  expect(cargoOf(centre, billNumber, "DCL").permits).toEqual([]);
  centre.accepts("1ACUS", "PAI", placeKind("IMP", billNumber, { permitNumber: "PERMIT1" }));
  expect(cargoOf(centre, billNumber, "DCL").permits).toMatchObject([
    { state: "IMPORT PERMIT", permitNumber: "PERMIT1" },
  ]);
});

test("FTM counts the days in storage from that of the carry-in", () => {
  expect(cargoOf(atSea(), billNumber, "FTM")).toMatchObject({ daysStored: "", containers: [{ daysStored: "" }] });
  const centre = inYard();
  centre.setClock("2026-04-05T09:00");
  expect(cargoOf(centre, billNumber, "FTM")).toMatchObject({
    daysStored: "5",
    containers: [{ containerNumber: containerNumber(1), carryInDate: "20260401", daysStored: "5" }],
  });
});

test("cargo that CHH has handed over to air cannot be asked for", () => {
  const centre = new TestCentre();
  const awb = { awbNumber: "99900000011" };
  centre.accepts("1AWHS", "BIB", bib(LANDED));
  centre.accepts("1ABRK", "CHG", { billNumber, ...awb, packages: "10", weight: "120.5", goods: "CAMERA PARTS" });
  expect(statusOf(centre)).toBe("BND");
  centre.accepts("1ABRK", "OLT01", { transportKind: "T", origin: "1AWHS", destination: "1AAWH", awbs: [awb] });
  centre.accepts("1AWHS", "CHH", awb);
  centre.refuses("1ABRK", "ICG", { billNumber }, "E9002-BLN -0000");
});
