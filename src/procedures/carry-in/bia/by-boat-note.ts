import type { AutomaticStart } from "../../../store/common/automatic-starts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import { carryIn, correctCargo } from "../../common/carry-in.js";
import { voyageOfEntry } from "../../manifest/common/entry-voyages.js";
import { SPECIFIED } from "../../transport/common/declaration-checks.js";
import {
  approvedTransportOf,
  comesByBoatNote,
  endJourney,
  mayContainerMove,
  unpack,
} from "../../transport/common/on-the-road.js";
import { announceAccident, announceArrival, inspect } from "./findings.js";
import { type Arriving, checkUnit, confirmUnit, type Unit } from "./units.js";

/** Kind D, 5(3). It sorts no houses: CTS does that afterwards. */
export function arriveByBoatNote(context: Arriving, unit: Unit): void {
  const { arrival } = context;
  const billNumber = unit.number;
  const expected = checkUnit(context, unit, () => checkCargo(context, unit), billNumber);
  if (!expected) return;

  confirmUnit(context, unit, billNumber);
  const transport = approvedTransportOf(context, billNumber);
  const findings = inspect(context, unit, billNumber, transport);
  correctCargo(context, billNumber, unit);
  recordDischarge(context, expected);
  if (transport) endJourney(context, transport, billNumber, arrival.at);
  unpack(context, billNumber, arrival);
  const underTransport = { ...arrival, transportNumber: transport?.transportNumber };
  const cargo = carryIn(context, billNumber, underTransport, (start) => isSpecifiedTransport(context, start));
  announceAccident(context, findings);
  announceArrival(context, cargo, findings.cancelled);
}

/** 1(2) and 5(3) leave it out of what starts. */
function isSpecifiedTransport({ store }: Arriving, { procedure, reference }: AutomaticStart): boolean {
  return procedure === "OLC" && store.transports.find({ transportNumber: reference })?.transportKind === SPECIFIED;
}

/** 4(4) */
function checkCargo(context: Arriving, { number, index }: Unit): Cargo {
  const { store, refuse } = context;
  const cargo = store.cargo.find({ billNumber: number }) ?? refuse("boatNoteBillUnknown", index);
  if (!comesByBoatNote(context, cargo)) refuse(cargo.storedAt ? "boatNoteCarriedIn" : "notFromShipside", index);
  for (const containerNumber of store.stowage.containersHolding(number)) {
    if (!mayContainerMove(context, store.containers.get({ containerNumber }))) refuse("containerUncleared", index);
  }
  return cargo;
}

/** 5(3)(A)④: no yard has confirmed it. */
function recordDischarge(context: Arriving, cargo: Cargo): void {
  const { sender, arrival, store } = context;
  const entry = store.manifestBills.find(cargo);
  if (!entry || entry.dischargedAt) return;
  store.manifestBills.update(entry, { dischargedAt: arrival.at, dischargedBy: sender.code });
  store.cargo.update(cargo, { arrivalDate: voyageOfEntry(context, entry).arrivalDate });
  for (const containerNumber of store.stowage.containersHolding(cargo.billNumber)) {
    const listed = store.manifestContainers.find({ ...entry, containerNumber });
    if (listed && !listed.dischargedAt) store.undischargedContainers.discharge(listed, arrival.at, sender.code);
  }
}
