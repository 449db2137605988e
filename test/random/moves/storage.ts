import { tyc } from "../../support/messages/records.js";
import { zmv } from "../../support/messages/split.js";
import { isStored, isStoredImport } from "../world.js";
import { serialOf } from "./discharge.js";

const isYard = (area) => area.includes("CY");

/** Carries out cargo that has one of these marks, or its container, or cancels a carry-out. */
function carryOut(world, isPlace, marks) {
  if (world.chance(0.15)) {
    const { number, origin } = world.row("carryOuts", (row) => isPlace(row.origin));
    const isContainer = world.rows("containers", { containerNumber: number }).length > 0;
    return [origin, { processType: "1", [isContainer ? "containerNumber" : "billNumber"]: number }];
  }
  const mayLeave = (row) => isStored(row) && isPlace(row.storedAt) && world.hasMark(row.billNumber, ...marks);
  const { storedAt, billNumber } = world.row("cargo", mayLeave);
  const containers = world.containersHolding(billNumber);
  const load =
    containers.length > 0 && world.chance(0.9) ? { containerNumber: world.pick(containers) } : { billNumber };
  return [storedAt, { processType: "9", carryOutDate: world.today, ...load }];
}

const RELEASES = ["importPermit", "releaseBeforePermit", "destruction", "otherRemoval"];

export const storage = {
  CYO: (world) => carryOut(world, isYard, ["transportDeclared", "inspectionOrdered", ...RELEASES]),
  BOA: (world) => carryOut(world, (area) => !isYard(area), ["transportDeclared"]),
  ZBO: (world) => carryOut(world, (area) => !isYard(area), RELEASES),
  ZMV(world) {
    const { storedAt, containerNumber } = world.row("containers", (row) => isStoredImport(row) && isYard(row.storedAt));
    return [storedAt, zmv(serialOf(containerNumber), world.pick(["1AWHS", "1AWHS", "1ACY2"]))];
  },
  TYC(world) {
    if (world.chance(0.2))
      return ["1ABRK", { processType: "1", permitNumber: world.row("storagePermits").permitNumber }];
    return [
      "1ABRK",
      tyc({
        permitEnd: world.inDays(20),
        billNumber: world.chance(0.3) ? world.newBill() : world.row("cargo").billNumber,
      }),
    ];
  },
  CEY: (world) => ["1ACUS", { permitNumber: world.row("storagePermits", (row) => !row.permittedAt).permitNumber }],
  TYE(world) {
    const { permitNumber, applicant } = world.row("storagePermits", ({ permittedAt }) => permittedAt);
    return [applicant, { permitNumber, permitEnd: world.inDays(200) }];
  },
};
