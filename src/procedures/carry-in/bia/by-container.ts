import type { Transport } from "../../../store/transport/transports.js";
import { approvedTransportOf, comesByBoatNote, receiveContainer } from "../../transport/common/on-the-road.js";
import { receiveCargo } from "./effects.js";
import { type Arriving, checkUnit, confirmUnit, type Unit } from "./units.js";

interface Stowed {
  readonly billNumber: string;
  readonly transport: Transport;
}

/** Kind B. A B/L comes in with the last of its containers (5(2)(B)⑤). */
export function arriveByContainer(context: Arriving, unit: Unit): void {
  const { arrival, store } = context;
  const contents = checkUnit(context, unit, () => checkContainer(context, unit));
  if (!contents) return;

  receiveContainer(context, unit.number, arrival);
  const isHere = (containerNumber: string): boolean =>
    store.containers.get({ containerNumber }).storedAt === arrival.area;
  const complete = contents.filter(({ billNumber }) => store.stowage.containersHolding(billNumber).every(isHere));
  if (complete.length === 0) confirmUnit(context, unit);
  for (const { billNumber, transport } of complete) receiveCargo(context, unit, billNumber, transport);
}

/** 4(3)(B) */
function checkContainer(context: Arriving, { number, index }: Unit): Stowed[] {
  const { arrival, store, refuse } = context;
  const { storedAt } = store.containers.find({ containerNumber: number }) ?? refuse("containerUnknown", index);
  const billNumbers = store.stowage.billsIn(number);
  if (storedAt === arrival.area) refuse("containerCarriedIn", index);
  if (storedAt || billNumbers.length === 0) refuse("containerNotCarriedOut", index);
  return billNumbers.map((billNumber) => {
    if (comesByBoatNote(context, store.cargo.get({ billNumber }))) refuse("containerByBoatNote", index);
    const transport = approvedTransportOf(context, billNumber) ?? refuse("containerNotCarriedOut", index);
    if (transport.destination !== arrival.area) refuse("containerToElsewhere", index);
    return { billNumber, transport };
  });
}
