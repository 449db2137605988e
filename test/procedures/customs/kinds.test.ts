import { describe, expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { lift, liftKind, place, placeKind } from "../../support/messages/customs.js";
import { errorsIn, pki } from "../../support/messages/discharge.js";
import { dcl01, dcl02 } from "../../support/messages/lists.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { billsOf, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const BILL_KINDS = {
  PSH: ["LOS", "DES", "SZS", "SZC", "OTH"],
  PAK: ["UNA", "STR"],
  PAI: ["IMP", "STO", "TRF", "INT", "EXH", "REL", "MAN", "UNA"],
  ZST: ["SHP", "EXM", "RCR", "CHU", "RSD", "RSP", "EXH", "HDA", "SMA", "SMP", "INS"],
};

test.each(Object.entries(BILL_KINDS))("each kind of %s is a state of its own", (procedure, kinds) => {
  const centre = atSea();
  centre.refuses("1ACUS", procedure, placeKind(kinds[0], "DEMO0009"), "E9001-BLN -0000");
  for (const kind of kinds) {
    expect(centre.accepts("1ACUS", procedure, placeKind(kind)).items).toMatchObject({ kind, billNumber: "DEMO0001" });
    centre.refuses("1ACUS", procedure, placeKind(kind), "E9002-KIND-0000");
  }
  for (const kind of kinds) {
    centre.accepts("1ACUS", procedure, liftKind(kind));
    centre.refuses("1ACUS", procedure, liftKind(kind), "E9003-KIND-0000");
  }
});

test.each([
  ["PSH", BILL_KINDS.PSH, "E9012"],
  ["PAK", BILL_KINDS.PAK, "E9011"],
  ["PAI", ["IMP", "TRF", "INT", "EXH", "REL", "MAN"], "E9013"],
  ["PAI", ["UNA"], "E9011"],
  ["ZST", ["SHP"], "E9010"],
])("%s %j bars a bonded transport until it is cancelled", (procedure, kinds, refusal) => {
  const centre = inYard();
  for (const kind of kinds) {
    centre.accepts("1ACUS", procedure, placeKind(kind));
    centre.refuses("1ABRK", "OLC", olc(), `${refusal}-BLN -0001`);
    centre.accepts("1ACUS", procedure, liftKind(kind));
  }
  centre.accepts("1ABRK", "OLC", olc());
});

test("cargo with a storage approval travels, but not with other cargo", () => {
  const centre = inYard([{}, SECOND]);
  centre.accepts("1ACUS", "PAI", placeKind("STO", "DEMO0001", { permitNumber: "PAPER000001" }));
  centre.refuses("1ABRK", "OLC", olc({ bills: billsOf("DEMO0001", "DEMO0002") }), "E9017-BLN -0002");
  centre.accepts("1ABRK", "OLC", olc());
});

test("a kind says whether it is for a B/L or a container", () => {
  const centre = atSea();
  centre.refuses("1ACUS", "PAI", placeKind("CNT"), "S9008-BLN -0000", "S9001-CNO -0000");
  centre.refuses("1ACUS", "ZST", placeKind("SHP", 1), "S9001-BLN -0000", "S9008-CNO -0000");
});

describe("PAI on a container", () => {
  test("clears it, so that no list can", () => {
    const centre = atSea();
    centre.refuses("1ACUS", "PAI", liftKind("CNT", 1), "E9003-KIND-0000");
    centre.accepts("1ACUS", "PAI", placeKind("MCI", 1));
    centre.refuses("1ACUS", "PAI", placeKind("CNT", 1), "E9002-KIND-0000");
    centre.accepts("1ACYD", "DCL01", dcl01([1]));
    expect(centre.accepts("1ACYD", "DCL02", dcl02()).outputs.at(-1).items.containers).toEqual([
      { containerNumber: container(1).containerNumber, resultCode: "E9010-0000-0000" },
    ]);
  });

  test("can be cancelled, unlike the permit that a list gives", () => {
    const centre = atSea();
    centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
    centre.accepts("1ACUS", "PAI", liftKind("CNT", 1));
    centre.accepts("1ACYD", "DCL01", dcl01([1]));
    centre.accepts("1ACYD", "DCL02", dcl02());
    centre.refuses("1ACUS", "PAI", liftKind("CNT", 1), "E9006-CNO -0000");
  });

  test("ends the record of an empty one in a yard, and the cancellation brings it back", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", empties([1]));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
    centre.refuses("1ACUS", "ZHD", place(1), "E9004-CNO -0000");
    centre.accepts("1ACUS", "PAI", liftKind("CNT", 1));
    centre.accepts("1ACUS", "ZHD", place(1));
  });

  test("needs a container that is being imported", () => {
    const centre = atSea([LANDED]);
    centre.refuses("1ACUS", "PAI", placeKind("CNT", 9), "E9004-CNO -0000");
    centre.refuses("1ACUS", "PAI", placeKind("CNT", 1), "E9005-CNO -0000");
  });
});

describe("ZST", () => {
  const inWarehouse = { bondedArea: "1AWHS" };

  test("shipside clearance keeps cargo from being discharged", () => {
    const centre = atSea();
    centre.accepts("1ACUS", "ZST", placeKind("SHP"));
    expect(errorsIn(centre.accepts("1ACYD", "PKI", pki()))).toEqual([`${container(1).containerNumber} DEMO0001 E9009`]);
  });

  test("export cargo takes its number until it is lifted", () => {
    const centre = new TestCentre();
    centre.refuses("1ACUS", "ZST", placeKind("EXB"), "S9001-AREA-0000");
    centre.accepts("1ACUS", "ZST", placeKind("EXB", "DEMO0001", inWarehouse));
    centre.refuses("1ACAR", "MFR", mfr(), "E9002-BLN -0000");
    centre.accepts("1ACUS", "ZST", liftKind("EXB"));
    centre.accepts("1ACAR", "MFR", mfr());
  });

  test("export cargo neither replaces nor removes import cargo", () => {
    const centre = atSea();
    centre.refuses("1ACUS", "ZST", placeKind("EXB", "DEMO0001", inWarehouse), "E9005-BLN -0000");
    centre.refuses("1ACUS", "ZST", liftKind("EXB"), "E9003-KIND-0000");
  });

  test("a container registered for export stays off manifests until it is lifted", () => {
    const centre = new TestCentre();
    centre.accepts("1ACUS", "ZST", placeKind("EXC", 1));
    centre.refuses("1ACUS", "ZST", placeKind("EXC", 1), "E9002-KIND-0000");
    centre.refuses("1ACAR", "MFR", mfr(), "E9010-CNO -0001");
    centre.accepts("1ACUS", "ZST", liftKind("EXC", 1));
    centre.accepts("1ACAR", "MFR", mfr());
    centre.refuses("1ACUS", "ZST", liftKind("EXC", 1), "E9003-KIND-0000");
  });

  test("a container's own transport approval is apart from its hold", () => {
    const centre = atSea();
    centre.refuses("1ACUS", "ZST", placeKind("CTA", 9), "E9004-CNO -0000");
    centre.accepts("1ACUS", "ZST", placeKind("CTA", 1));
    centre.refuses("1ACUS", "ZHD", lift(1), "E9003-PROC-0000");
    centre.accepts("1ACUS", "ZST", liftKind("CTA", 1));
  });
});
