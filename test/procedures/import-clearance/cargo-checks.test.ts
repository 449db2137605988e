import { describe, expect, test } from "vitest";
import { AWB, consignment } from "../../support/messages/air.js";
import {
  AIR,
  announcedHouse,
  clear,
  FIRST_CHANGE,
  fullIda,
  HOUSE,
  numbered,
  ofClass,
  receiveHouse,
} from "../../support/messages/clearance.js";
import { declareImport, FIRST_DECLARATION, ida, idc, lift, place, placeKind } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { nvc01 } from "../../support/messages/houses.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { olc } from "../../support/messages/transport.js";
import { atSea, LANDED, SECOND } from "../../support/port-call.js";
import { masterInStore } from "../../support/sorting-steps.js";

const TARGET = { billNumbers: ["DEMO0002"] };
const onTarget = (procedure, kind) => (centre) =>
  centre.accepts("1ACUS", procedure, kind ? placeKind(kind, "DEMO0002") : place("DEMO0002"));
const night = (centre) => centre.setClock("2026-04-01T21:00");

/** DEMO0001 and DEMO0002 lie in the yard, as does DEMO0003, which is only landed. DEMO0004 is at sea, DEMO0005 damaged. */
function port() {
  const loose = (billNumber, changes = {}) => ({ billNumber, containers: [], ...changes });
  const entries = [{}, SECOND, loose("DEMO0003", LANDED), loose("DEMO0004"), loose("DEMO0005")];
  const centre = atSea(entries, { registry: ofClass("2") });
  centre.accepts("1ACYD", "PKK", pkk([1, 2]));
  centre.accepts("1ACYD", "PKK", pkk(["DEMO0003", damaged("DEMO0005")]));
  return centre;
}

describe.each(["IDC", "IDE"])("%s refuses", (procedure) => {
  /** IDE comes to the cargo by changing a declaration for DEMO0001. */
  function prepare(centre, changes, first = {}, header = {}) {
    if (procedure === "IDE") clear(centre, first, "", header);
    const items = fullIda(numbered(procedure === "IDE" ? FIRST_DECLARATION : "", changes));
    centre.accepts("1ABRK", procedure === "IDE" ? "IDA01" : "IDA", items, header);
    return numbered(procedure === "IDE" ? FIRST_CHANGE : FIRST_DECLARATION);
  }

  test.each([
    ["declared cargo", "E9002", TARGET, (centre) => clear(centre, TARGET)],
    [
      "cargo that another declaration waits for",
      "E9003",
      { billNumbers: ["DEMO0004"] },
      (centre) => declareImport(centre, "I", { billNumber: "DEMO0004" }),
    ],
    ["an unknown B/L among known ones", "E9004", { billNumbers: ["DEMO0002", "DEMO0009"] }],
    ["landed cargo", "E9005", { billNumbers: ["DEMO0003"] }],
    ["cargo elsewhere", "E9006", { ...TARGET, bondedArea: "1AWHS" }],
    ["permitted cargo", "E9008", TARGET, onTarget("PAI", "IMP")],
    ["held cargo", "E9009", TARGET, onTarget("ZHD")],
    ["damaged cargo", "E9010", { billNumbers: ["DEMO0005"] }],
    ["cargo with a pending correction", "E9011", TARGET, onTarget("ZCP")],
    ["cargo that is handled by hand", "E9012", TARGET, onTarget("ZMH")],
    [
      "a master of houses",
      "E9013",
      TARGET,
      (centre) => centre.accepts("1ANVO", "NVC01", nvc01(undefined, { masterBillNumber: "DEMO0002" })),
    ],
    ["cargo approved for storage", "E9015", TARGET, onTarget("PAI", "STO")],
    [
      "cargo declared for a transport",
      "E9016",
      TARGET,
      (centre) => centre.accepts("1ABRK", "OLC", olc({ bills: [{ billNumber: "DEMO0002" }] })),
    ],
    ["other packages", "E9017", { ...TARGET, packages: "99" }],
    ["another unit", "E9017", { ...TARGET, packageUnit: "PK" }],
  ])("%s", (_, code, changes, arrange = () => {}) => {
    const centre = port();
    const items = prepare(centre, changes);
    arrange(centre);
    centre.refuses("1ABRK", procedure, items, `${code}-ICN -0000`);
  });

  test("goods that are not in storage", () => {
    const centre = port();
    centre.accepts("1ACUS", "PAI", placeKind("STO"));
    centre.refuses("1ABRK", procedure, prepare(centre, { ...TARGET, kind: "K" }, { kind: "K" }), "E9014-ICN -0000");
  });

  test("a rate that has changed", () => {
    const centre = port();
    const items = prepare(centre, { invoiceCurrency: "USD" });
    const later = centre.restarted({
      registry: { exchangeRates: [{ currency: "USD", yen: "151", from: "2026-04-01" }] },
    });
    later.refuses("1ABRK", procedure, items, "E9018-ICN -0000");
  });

  test("a closed office, a time beyond the request, and a clerk", () => {
    const centre = port();
    const items = prepare(centre, {});
    expect(centre.send("1ABRK", procedure, items, { idNumber: "101" }).results).toEqual(["U9002-0000-0000"]);
    night(centre);
    centre.refuses("1ABRK", procedure, items, "E9019-0000-0000");
    centre.accepts("1ABRK", "OSA", { customsOffice: "1A", requestType: "E", endDate: "20260401", endTime: "2130" });
    centre.setClock("2026-04-01T22:00");
    centre.refuses("1ABRK", procedure, items, "E9020-0000-0000");
  });

  test("a MAWB whose houses are confirmed", () => {
    const centre = announcedHouse(ofClass("2"));
    const { awbNumber } = receiveHouse(centre).items;
    const items = prepare(centre, { ...HOUSE, billNumbers: [awbNumber] }, HOUSE, AIR);
    expect(centre.send("1ABRK", procedure, items, AIR).results).toEqual(["E9013-ICN -0000"]);
  });
});

test("IDE refuses another arrival date by air", () => {
  const centre = announcedHouse(ofClass("2"));
  receiveHouse(centre);
  clear(centre, HOUSE, "", AIR);
  centre.accepts("1ABRK", "IDA01", fullIda(numbered(FIRST_DECLARATION, { ...HOUSE, arrivalDate: "20260330" })), AIR);
  expect(centre.send("1ABRK", "IDE", numbered(FIRST_CHANGE), AIR).results).toEqual(["E9023-ICN -0000"]);
});

test.each([ida, fullIda])("a sorted master is never declared, even while its record is kept", (registration) => {
  const centre = masterInStore();
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.accepts("1ACUS", "ZHD", place());
  centre.accepts("1AWHS", "CTS", ctsInBulk());
  centre.accepts("1ACUS", "ZHD", lift());
  centre.accepts("1ABRK", "IDA", registration({ bondedArea: "1AWHS" }));
  centre.refuses("1ABRK", "IDC", idc(), "E9013-ICN -0000");
});

test("nor is a MAWB whose houses are still to be confirmed", () => {
  const centre = announcedHouse();
  centre.accepts("1AAWH", "PKG", consignment());
  centre.accepts("1ABRK", "IDA", fullIda({ ...HOUSE, billNumbers: [AWB] }), AIR);
  expect(centre.send("1ABRK", "IDC", idc(), AIR).results).toEqual(["E9013-ICN -0000"]);
});
