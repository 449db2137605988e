import type { AutomaticStart } from "../../../store/common/automatic-starts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { House } from "../../../store/house-cargo/houses.js";
import type { Transport } from "../../../store/transport/transports.js";
import { cancelAutomaticStarts, fallBackToCarryIn, preliminaryStartOf } from "../../common/automatic-starts.js";
import { announceCancelledStarts, carryIn, correctCargo } from "../../common/carry-in.js";
import {
  finishSorting,
  inheritVoyage,
  isSortedAt,
  removeHouse,
  sortHouse,
  unsortedHousesOf,
} from "../../house-cargo/common/sorting.js";
import type { Services } from "../../procedure.js";
import { endJourney, settleCarryOuts, unpack } from "../../transport/common/on-the-road.js";
import { announceAccident, announceArrival, inspect } from "./findings.js";
import { type Arriving, confirmUnit, isCountZero, type Unit } from "./units.js";

/** 蔵入等承認, and the permit of a declaration made before the cargo came. */
const ENDING_MARKS = [
  "storageApproval",
  "transferApproval",
  "integratedApproval",
  "exhibitionApproval",
  "importPermit",
] as const;

/** 5(2)(B) to (I), for a B/L that has come under a transport. A master's houses follow it. */
export function receiveCargo(context: Arriving, unit: Unit, billNumber: string, transport: Transport): void {
  const { arrival } = context;
  confirmUnit(context, unit, billNumber);
  const findings = inspect(context, unit, billNumber, transport);
  correctCargo(context, billNumber, unit);
  endJourney(context, transport, billNumber, arrival.at);
  unpack(context, billNumber, arrival);
  // 5(2)(B)⑦. Only for a house does it reach a declaration that waits for the vessel's arrival too.
  if (preliminaryStartOf(context, billNumber)?.moment === "G") fallBackToCarryIn(context, billNumber, arrival.area);
  const cargo = endIfCleared(
    context,
    carryIn(context, billNumber, { ...arrival, transportNumber: transport.transportNumber }),
  );
  announceAccident(context, findings);
  announceArrival(context, cargo, findings.cancelled);
  if (isSortedAt(context, billNumber, arrival.area)) receiveHouses(context, unit, billNumber);
}

function receiveHouses(context: Arriving, unit: Unit, masterBillNumber: string): void {
  const { arrival, store } = context;
  for (const { billNumber } of store.houses.ofMaster(masterBillNumber))
    correctCargo(context, billNumber, { remarks: unit.remarks });
  for (const house of unsortedHousesOf(context, masterBillNumber)) {
    confirmUnit(context, unit, house.billNumber);
    if (isCountZero(unit)) dropHouse(context, house, cancelAutomaticStarts(context, house.billNumber));
    else announceArrival(context, endIfCleared(context, sortHouse(context, house, arrival)));
  }
  if (isCountZero(unit)) return;
  const { accidents } = store.cargo.get({ billNumber: masterBillNumber });
  const keep = accidents.length > 0 || store.marks.has(masterBillNumber, "onHold");
  finishSorting(context, masterBillNumber, { keep });
}

/** A single house. Its master and their transport stay on the road. */
export function receiveHouse(context: Arriving, unit: Unit, house: House, transport: Transport): void {
  confirmUnit(context, unit, house.billNumber);
  settleCarryOuts(context, house.masterBillNumber);
  inheritVoyage(context, house);
  const findings = inspect(context, unit, house.billNumber, transport);
  if (isCountZero(unit)) {
    announceAccident(context, findings);
    dropHouse(context, house, findings.cancelled);
    return;
  }
  correctCargo(context, house.billNumber, unit);
  const cargo = endIfCleared(context, sortHouse(context, house, context.arrival));
  announceAccident(context, findings);
  announceArrival(context, cargo, findings.cancelled);
}

/** 5(2)(B)① */
function endIfCleared({ store }: Services, cargo: Cargo): Cargo {
  return store.marks.has(cargo.billNumber, ...ENDING_MARKS) ? store.cargo.update(cargo, { deleted: true }) : cargo;
}

/** 5(2)(B)② */
function dropHouse(context: Arriving, house: House, cancelled: readonly AutomaticStart[]): void {
  announceCancelledStarts(context, cancelled);
  removeHouse(context, house);
}
