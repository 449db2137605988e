import { goods } from "../../support/messages/cargo.js";
import { bie, boc, chu, ecr, lot } from "../../support/messages/export.js";
import { isLive, isStored, isStoredImport, NOTHING_TO_DO } from "../world.js";

const LOTS = [1, 2, 3, 4].map((serial) => lot(serial).exportNumber);
const AREAS = ["1AWHS", "1AWHS", "1AWHS", "2AWHS", "1ACYD"];

export const someLot = (world, suits) => world.row("cargo", (row) => row.kind === "export" && suits(row));
const newLot = (world) => ({ exportNumber: world.unused(LOTS, "cargo", "billNumber"), ...world.amounts() });
const isPermitted = (world, { billNumber }) => world.hasMark(billNumber, "exportPermit", "reshipmentPermit");

export const exportCargo = {
  SIR(world) {
    const instruction = { processType: "9", ...goods, ...world.amounts() };
    if (world.chance(0.6)) return ["1ASHP", instruction];
    const { instructionNumber } = world.row("shippingInstructions");
    return ["1ASHP", { ...instruction, processType: world.pick(["1", "5"]), instructionNumber }];
  },
  ECR(world) {
    if (world.chance(0.7)) return ["1AFWD", ecr(1, newLot(world))];
    const exportNumber = someLot(world, isLive).billNumber;
    return ["1AFWD", ecr(1, { processType: world.pick(["1", "5", "5"]), exportNumber, ...world.amounts() })];
  },
  RCR(world) {
    if (world.chance(0.6))
      return ["1ABRK", { processType: "9", billNumber: world.row("cargo", isStoredImport).billNumber }];
    const { billNumber } = world.row("exportLots", ({ importBillNumber }) => importBillNumber);
    return ["1ABRK", { processType: "1", exportNumber: billNumber }];
  },
  BIC(world) {
    const { billNumber } = someLot(world, (row) => isLive(row) && (!row.carriedInAt || world.chance(0.3)));
    return [world.pick(AREAS), { exportNumber: billNumber, ...world.maybe(0.3, { packages: "10" }) }];
  },
  BIE: (world) => [world.pick(AREAS), bie(newLot(world))],
  BIF(world) {
    const { billNumber: exportNumber, storedAt } = someLot(world, isStored);
    const { packages } = world.amounts();
    const change = world.pick([{ goods: "LINEN" }, { packages }, { packages, carriedIn: { packages } }]);
    return [storedAt, { ...world.recall(storedAt, "BIF11", { exportNumber }), reason: "MIS", ...change }];
  },
  BOC(world) {
    if (world.chance(0.25)) {
      const { billNumber, area } = world.row("lotParts", ({ state }) => state === "onTheRoad");
      return [area, { processType: "1", exportNumber: billNumber }];
    }
    const { billNumber, storedAt } = someLot(world, (row) => isStored(row) && isPermitted(world, row));
    const destination = world.pick(AREAS.filter((area) => area !== storedAt));
    return [storedAt, boc({ exportNumber: billNumber, destination, carryOutDate: world.today })];
  },
  BID(world) {
    const { billNumber, boundFor } = world.row("lotParts", ({ state }) => state === "onTheRoad");
    return [boundFor || "1ACYD", { exportNumber: billNumber }];
  },
  CHU(world) {
    const { storedAt } = someLot(world, isStored);
    const lots = world.suiting("cargo", (row) => isLive(row) && row.kind === "export" && row.storedAt === storedAt);
    if (lots.length < 2) throw NOTHING_TO_DO;
    const days = { startDate: world.today, endDate: world.today };
    return [storedAt, chu({ ...days, lots: lots.slice(0, 2).map(({ billNumber }) => ({ exportNumber: billNumber })) })];
  },
};
