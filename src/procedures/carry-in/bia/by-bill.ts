import type { Cargo } from "../../../store/common/cargo.js";
import type { House } from "../../../store/house-cargo/houses.js";
import type { Transport } from "../../../store/transport/transports.js";
import { keepsCargoAt } from "../../common/storage-places.js";
import { isSortedAt } from "../../house-cargo/common/sorting.js";
import { approvedTransportOf, comesByBoatNote } from "../../transport/common/on-the-road.js";
import { receiveCargo, receiveHouse } from "./effects.js";
import { type Arriving, checkUnit, isCountZero, type Unit } from "./units.js";

/** Kind C. A house that has been sorted and sent on is cargo like any other. */
export function arriveByBill(context: Arriving, unit: Unit): void {
  const { arrival, store } = context;
  const billNumber = unit.number;
  const house = store.houses.find({ billNumber });
  if (house && !(house.sortedAt && store.marks.has(billNumber, "transportDeclared"))) {
    const transport = checkUnit(context, unit, () => checkHouse(context, unit, house), billNumber);
    if (transport) receiveHouse(context, unit, house, transport);
    return;
  }
  const check = isSortedAt(context, billNumber, arrival.area) ? checkMaster : checkOtherCargo;
  const transport = checkUnit(context, unit, () => check(context, unit), billNumber);
  if (transport) receiveCargo(context, unit, billNumber, transport);
}

/** 4(3)(C) */
function checkMaster(context: Arriving, unit: Unit): Transport {
  const { input, store, refuse } = context;
  if (input.units.filter(({ number }) => number).length > 1) refuse("masterNotAlone", unit.index);
  checkNoProxy(context, unit);
  const transport = checkOnTheRoad(context, unit, store.cargo.get({ billNumber: unit.number }), "master");
  if (isCountZero(unit) && store.houses.ofMaster(unit.number).some(({ sortedAt }) => sortedAt)) {
    refuse("noneButHousesArrived", unit.index);
  }
  return transport;
}

/** 4(3)(D)(a) */
function checkOtherCargo(context: Arriving, unit: Unit): Transport {
  const { store, refuse } = context;
  const cargo = store.cargo.find({ billNumber: unit.number }) ?? refuse("billUnknown", unit.index);
  const transport = checkOnTheRoad(context, unit, cargo, "bill");
  if (isCountZero(unit) && (cargo.kind === "export" || isLoose(context, cargo))) refuse("noneOfLooseCargo", unit.index);
  return transport;
}

/** 4(3)(D)(b) */
function checkHouse(context: Arriving, unit: Unit, { masterBillNumber, sortedAt }: House): Transport {
  const { arrival, store, refuse } = context;
  if (sortedAt) refuse("houseCarriedIn", unit.index);
  if (!masterBillNumber) refuse("houseUnlinked", unit.index);
  const master = store.cargo.find({ billNumber: masterBillNumber });
  if (!master || master.kind === "expected") return refuse("housesMasterUnknown", unit.index);
  if (!isSortedAt(context, masterBillNumber, arrival.area)) refuse("houseSortedElsewhere", unit.index);
  checkNoProxy(context, unit);
  const transport = checkOnTheRoad(context, unit, master, "housesMaster");
  if (isCountZero(unit) && isLoose(context, master)) refuse("noneOfLooseHouse", unit.index);
  return transport;
}

/** 4(3)(C)③ and (D)(b)<B>②: a proxy sorts houses only with their transport or container. */
function checkNoProxy(context: Arriving, { index }: Unit): void {
  if (!keepsCargoAt(context, context.arrival.area)) context.refuse("sortingByProxy", index);
}

/** All of the cargo has left for this place, under the transport that is given. */
function checkOnTheRoad(
  context: Arriving,
  { index }: Unit,
  cargo: Cargo,
  role: "master" | "bill" | "housesMaster",
): Transport {
  const { arrival, store, refuse } = context;
  if (cargo.storedAt === arrival.area) refuse(`${role}CarriedIn`, index);
  if (comesByBoatNote(context, cargo)) refuse(`${role}ByBoatNote`, index);
  const transport = approvedTransportOf(context, cargo.billNumber) ?? refuse(`${role}NotCarriedOut`, index);
  if (!store.transportCargo.get({ ...transport, ...cargo }).carriedOutAt) refuse(`${role}NotCarriedOut`, index);
  if (transport.destination !== arrival.area) refuse(`${role}ToElsewhere`, index);
  return transport;
}

function isLoose({ store }: Arriving, { billNumber }: Cargo): boolean {
  return store.stowage.containersHolding(billNumber).length === 0;
}
