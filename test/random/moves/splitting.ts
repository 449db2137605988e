import { cancelChj, chj, part, shs } from "../../support/messages/split.js";
import { isLive, isStored } from "../world.js";
import { serialOf } from "./discharge.js";

const BY_CHJ = ["ordinary", "earlyArrival", "dispersed"];

/** Two counts that mostly add up to the whole. */
function halves(world, { packages }) {
  const first = Math.ceil(Number(packages) / 3);
  return [first, Number(packages) - first + (world.chance(0.1) ? 1 : 0)];
}

export const splitting = {
  CHJ(world) {
    if (world.chance(0.3)) {
      const { registrant, handlingNumber } = world.row(
        "handlings",
        (row) => BY_CHJ.includes(row.kind) && !row.cancelledAt,
      );
      return [registrant, cancelChj(handlingNumber)];
    }
    const isPacked = (row) => world.containersHolding(row.billNumber).length > 0;
    const cargo = world.row("cargo", (row) => isLive(row) && row.kind === "import" && row.carriedInAt && isPacked(row));
    const { billNumber } = cargo;
    const containers = world.containersHolding(billNumber);
    const places = containers.map((containerNumber) => world.rows("containers", { containerNumber })[0]?.storedAt);
    const counts = halves(world, cargo);
    const ordinary = { parts: counts.map((count) => part(count, containers.map(serialOf))) };
    const early = { splitKind: "B", parts: [part(counts[0], [], { bondedArea: "1AWHS" })] };
    const dispersed = {
      splitKind: "C",
      parts: counts.map((count, index) => part(count, [], { bondedArea: places[index] })),
    };
    const split = new Set(places).size > 1 ? world.pick([early, dispersed]) : ordinary;
    return ["1ABRK", chj({ billNumber, ...split })];
  },
  SHS(world) {
    const cargo = world.row("cargo", isStored);
    const parts = halves(world, cargo).map((count) => part(count));
    const handling = world.pick([{ parts }, { parts, partCount: "0" }, { parts: [parts[1]], partCount: "1" }]);
    const days = { startDate: world.today, endDate: world.today };
    return [cargo.storedAt, shs({ billNumber: cargo.billNumber, bondedArea: cargo.storedAt, ...days, ...handling })];
  },
  SHC(world) {
    const { registrant, handlingNumber } = world.row(
      "handlings",
      (row) => !BY_CHJ.includes(row.kind) && !row.cancelledAt,
    );
    return [registrant, { handlingNumber }];
  },
};
