import { bookingKey } from "../../support/messages/booking.js";
import { containerNumber as numberOf } from "../../support/messages/cargo.js";
import { box, vae, van } from "../../support/messages/export.js";
import { isLive, isStored } from "../world.js";
import { someLot } from "./export.js";

const WEIGHTS = { grossWeight: "3300", weightUnit: "KGM", tareWeight: "2300", tareUnit: "KGM" };
const LOAD = { cargoWeight: "1000", cargoUnit: "KGM" };

const exportContainer = (world, suits) =>
  world.row("containers", (row) => row.kind === "export" && isLive(row) && suits(row));
const onItsWay = (world) => exportContainer(world, ({ boundFor }) => boundFor).containerNumber;
const vannerOf = (world, containerNumber) => world.rows("exportContainers", { containerNumber })[0]?.vanner || "1AWHS";

/** A lot that lies loose, and where it is vanned. */
function loose(world) {
  const isLoose = (row) => isStored(row) && world.containersHolding(row.billNumber).length === 0;
  const { billNumber, storedAt } = someLot(world, (row) => isLoose(row) || (isStored(row) && world.chance(0.1)));
  return { exportNumber: billNumber, bondedArea: storedAt || "1AWHS" };
}

function vanning(world, items = {}, ofLot = {}) {
  const { exportNumber, bondedArea } = loose(world);
  return [bondedArea, van({ ...box(world.newSerial()), bondedArea, cargo: [{ exportNumber, ...ofLot }], ...items })];
}

export const vannings = {
  VAN: vanning,
  VAH: (world) => vanning(world, { ...bookingKey, ...WEIGHTS }, LOAD),
  VAE(world) {
    const lot = loose(world);
    return [lot.bondedArea, vae({ ...lot, containers: world.some([world.newSerial(), world.newSerial()]).map(box) })];
  },
  VAA(world) {
    const containerNumber = onItsWay(world);
    return [
      vannerOf(world, containerNumber),
      { containerNumber, cargo: [{ exportNumber: loose(world).exportNumber }] },
    ];
  },
  VAC(world) {
    const containerNumber = onItsWay(world);
    const { billNumber } = world.pick(world.rows("stowage", { containerNumber }));
    return [
      vannerOf(world, containerNumber),
      { containerNumber, ...world.maybe(0.5, { cargo: [{ exportNumber: billNumber }] }) },
    ];
  },
  VAD(world) {
    const containerNumber = onItsWay(world);
    const vanner = vannerOf(world, containerNumber);
    const change = world.pick([
      { containerSize: "22" },
      { destination: "1ACY2" },
      { newContainerNumber: numberOf(world.newSerial()) },
    ]);
    return [vanner, { ...world.recall(vanner, "VAD11", { containerNumber }), ...change }];
  },
  CYH(world) {
    const containerNumber = onItsWay(world);
    return ["1AFWD", { processType: "9", ...box(), containerNumber, ...bookingKey, ...WEIGHTS, ...LOAD }];
  },
  CYA(world) {
    if (world.chance(0.15)) return ["1ACYD", { ...box(world.newSerial()), emptyOrFull: "4", carryInDate: world.today }];
    const { containerNumber, boundFor } = exportContainer(world, (row) => row.boundFor);
    return [boundFor || "1ACYD", { containerNumber, carryInDate: world.today }];
  },
  CYC(world) {
    const { containerNumber, storedAt } = exportContainer(world, isStored);
    return [
      storedAt,
      { containerNumber, ...world.pick([{ processType: "1" }, { processType: "5", carryInDate: world.today }]) },
    ];
  },
};
