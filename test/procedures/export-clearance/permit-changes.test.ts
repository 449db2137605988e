import { describe, expect, test } from "vitest";
import { AIR } from "../../support/messages/clearance.js";
import { cya, lot, van } from "../../support/messages/export.js";
import {
  BY_AIR,
  declaredLot,
  declareExport,
  EXPORT_CHANGE,
  eda,
  ofExport,
  shownExport,
  storedAwb,
} from "../../support/messages/export-clearance.js";

const CHANGED = { declarationNumber: EXPORT_CHANGE };
const eaa = (changes = {}) => eda(ofExport({ changeKind: "S", changeReason: "1", vessel: "DEMO2", ...changes }));
const broker = (more = {}) => ({ role: "broker", password: "DEMOPASS", ...more });
/** 1ABRK entrusts 1ABR2, and not 1ABR3. Changes that add to the value are examined. */
const registry = (more = {}) => ({
  users: {
    "1ABRK": broker({ entrusts: ["1ABR2"], idNumbers: ["001", "101"], specialists: ["001"] }),
    "1ABR2": broker(more),
    "1ABR3": broker(),
  },
  declarationClasses: [{ class: "2", valueFrom: "600000" }],
});
const DEARER = { changeKind: "N", invoiceAmount: "600000" };

test("another vessel is approved at once, for the declarant, customs and the warehouse to hear", () => {
  const centre = declaredLot();
  const recalled = centre.accepts("1ABRK", "EAB", ofExport()).one("SZZ2280");
  centre.accepts("1ABRK", "EAA", { ...recalled, changeKind: "S", changeReason: "1", vessel: "DEMO2" });
  const reply = centre.accepts("1ABRK", "EAC", CHANGED);
  expect(reply.sent).toEqual(["*SEAC 1ABRK", "SZZ2210 1ACUS", "SZZ2250 1ABRK", "SZZ2220 1AWHS"]);
  expect(reply.one("SZZ2250")).toMatchObject({ ...CHANGED, vessel: "DEMO2", permitDate: "20260401" });
  expect(shownExport(centre)).toMatchObject({ ...CHANGED, state: "P" });
});

test("the cargo record follows the permit to its new vessel, port and day", () => {
  const centre = declaredLot();
  const voyage = { vessel: "DEMO2", loadingPort: "YOK", departureDate: "20260410" };
  centre.accepts("1ABRK", "EAA", eaa(voyage));
  centre.accepts("1ABRK", "EAC", CHANGED);
  expect(centre.accepts("1ABRK", "EDB", lot()).one("SAE4001")).toMatchObject(voyage);
});

test("a change that is examined counts from CEE", () => {
  const centre = declaredLot(registry());
  centre.accepts("1ABR2", "EAA", eaa(DEARER));
  centre.refuses("1ABR3", "EAC", CHANGED, "U9001-ECN -0000");
  expect(centre.accepts("1ABR2", "EAC", { ...CHANGED, correctionSlip: "P" }).sent.slice(1)).toEqual([
    "SZZ2210 1ABR2",
    "SZZ2210 1ACUS",
  ]);
  expect(shownExport(centre).declaredValue).toBe("500000");
  centre.refuses("1ABR2", "EAC", CHANGED, "E9110-ECN -0000");
  expect(centre.accepts("1ACUS", "CEE", CHANGED).sent.slice(1)).toEqual([
    "SZZ2250 1ABR2",
    "SZZ2250 1ABRK",
    "SZZ2220 1AWHS",
  ]);
  expect(shownExport(centre).declaredValue).toBe("600000");
});

test.each([{ invoiceAmount: "1" }, { changeKind: "N", exportNumber: "EXP0002" }])(
  "%j is beyond its kind of change",
  (changes) => {
    declaredLot().refuses("1ABRK", "EAA", eaa(changes), "R9106-CHKD-0000");
  },
);

describe.each([
  ["EAA", "U004", eaa],
  ["EAB", "U900", () => ofExport()],
])("the sender of %s", (procedure, series, items) => {
  test.each([
    ["E", "2", "1"],
    ["T", "5", "4"],
  ])("for kind %s is entrusted, and waits for a change that is applied for", (kind, stranger, waiting) => {
    const centre = declaredLot(registry(), { kind });
    centre.refuses("1ABR3", procedure, items({ kind }), `${series}${stranger}-ECN -0000`);
    centre.accepts("1ABR2", "EAA", eaa({ ...DEARER, kind }));
    centre.accepts("1ABR2", "EAC", CHANGED);
    centre.refuses("1ABRK", procedure, items({ kind }), `${series}${waiting}-ECN -0000`);
    centre.refuses("1ABR2", procedure, items({ kind }), "E9110-ECN -0000");
  });

  test("takes over kind N only as an authorised broker", () => {
    const kind = { kind: "N" };
    declaredLot(registry(), kind).refuses("1ABR2", procedure, items(kind), `${series}3-ECN -0000`);
    declaredLot(registry({ authorisedBroker: true }), kind).accepts("1ABR2", procedure, items(kind));
  });
});

describe("EAC", () => {
  function registered(changes = {}) {
    const centre = declaredLot();
    centre.accepts("1ABRK", "EAA", eaa(changes));
    return centre;
  }

  test("has NACCS's codes", () => {
    const centre = registered();
    centre.refuses(
      "1ABRK",
      "EAC",
      { declarationNumber: "a", correctionSlip: "a" },
      "S0031-ECN -0000",
      "S0032-TSY -0000",
    );
    centre.refuses("1ABRK", "EAC", { correctionSlip: "Q" }, "S0034-ECN -0000", "S0037-TSY -0000");
    centre.refuses("1ABRK", "EAC", { ...CHANGED, condition: "Z" }, "E0051-JKN -0000");
    expect(centre.send("1ABRK", "EAC", CHANGED, AIR).results).toEqual(["E0041-ECN -0000"]);
    const licences = ["L1", "L2", "L1"].map((number) => ({ type: "ELNJ", number }));
    registered({ changeKind: "N", licences }).refuses("1ABRK", "EAC", CHANGED, "R7501-N03 -0000");
  });

  test("needs a specialist, and the cargo's packages", () => {
    expect(registered().send("1ABRK", "EAC", CHANGED, { idNumber: "101" }).results).toEqual(["U9002-0000-0000"]);
    registered({ changeKind: "N", packages: "90" }).refuses("1ABRK", "EAC", CHANGED, "E9002-ECN -0000");
  });

  test("with a condition waits for cargo that is on the road", () => {
    const centre = registered();
    centre.accepts("1AWHS", "VAN", van());
    expect(centre.accepts("1ABRK", "EAC", { ...CHANGED, condition: "A" }).sent).toEqual(["*SEAC 1ABRK"]);
    expect(centre.accepts("1ACYD", "CYA", cya()).sent.slice(-2)).toEqual(["SZZ2250 1ABRK", "SZZ2220 1ACYD"]);
  });
});

test("an air permit is changed in the air system", () => {
  const centre = storedAwb();
  declareExport(centre, BY_AIR, "", AIR);
  const recalled = centre.accepts("1ABRK", "EAB", ofExport(), AIR).one("AZZ2280");
  centre.accepts("1ABRK", "EAA", { ...recalled, changeKind: "S", changeReason: "1", vesselName: "DM0102" }, AIR);
  expect(centre.accepts("1ABRK", "EAC", CHANGED, AIR).one("AZZ2250").vesselName).toBe("DM0102");
});
