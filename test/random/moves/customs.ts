import { zci } from "../../support/messages/bia.js";
import { lift, liftKind, place, placeKind } from "../../support/messages/customs.js";
import { paperTransport } from "../../support/messages/records.js";
import { isLive, isStored, isStoredImport } from "../world.js";
import { serialOf } from "./discharge.js";

/** Lifts a mark that is there sooner than it places one, so that cargo keeps moving. */
function toggle(world, mark, kind = undefined) {
  const [placed] = world.rows("marks", { mark });
  if (placed && world.chance(0.8)) return ["1ACUS", kind ? liftKind(kind, placed.number) : lift(placed.number)];
  const { billNumber } = world.row("cargo", isStored);
  return ["1ACUS", kind ? placeKind(kind, billNumber) : place(billNumber)];
}

const decide = (world, marks) => toggle(world, ...world.pick(Object.entries(marks)));

export const customs = {
  ZHD: (world) => toggle(world, "onHold"),
  ZCP: (world) => toggle(world, "correctionPending"),
  ZMH: (world) => toggle(world, "manualHandling"),
  PAK: (world) => decide(world, { unaccompaniedPermit: "UNA", storesLoading: "STR" }),
  ZST: (world) => decide(world, { shipsideClearance: "SHP", handlingApplied: "HDA", contentsInspected: "INS" }),
  PAI(world) {
    if (world.chance(0.15))
      return ["1ACUS", placeKind("CNT", serialOf(world.row("containers", isLive).containerNumber))];
    if (world.chance(0.15)) return ["1ACUS", placeKind("WDR", world.row("cargo", isLive).billNumber)];
    return world.chance(0.6)
      ? toggle(world, "importPermit", "IMP")
      : decide(world, { storageApproval: "STO", releaseBeforePermit: "REL" });
  },
  PSH(world) {
    if (world.chance(0.3))
      return ["1ACUS", paperTransport({ billNumber: world.row("cargo", isStoredImport).billNumber })];
    return decide(world, { lossReported: "LOS", destruction: "DES", seizedOnSite: "SZS", otherRemoval: "OTH" });
  },
  DMC(world) {
    const { number, mark } = world.row("marks", (row) => /accident/i.test(row.mark));
    return ["1ACUS", mark === "containerAccident" ? { containerNumber: number } : { billNumber: number }];
  },
  ZAQ: (world) => ["1ABRK", place(world.row("cargo", (row) => !row.storedAt).billNumber, { bondedArea: "1AWHS" })],
  ZCI(world) {
    const { declarationNumber } = world.row("importDeclarations", ({ status }) => status === "declared");
    return ["1ACUS", zci({ declarationNumber })];
  },
};
