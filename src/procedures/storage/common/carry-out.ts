import type { CarryOut } from "../../../store/storage/carry-outs.js";
import type { Transport } from "../../../store/transport/transports.js";
import { dayOf } from "../../../time/stamp.js";
import { leaveArea, returnToArea } from "../../common/movements.js";
import type { Context } from "../../procedure.js";
import { approvedTransportOf } from "../../transport/common/on-the-road.js";
import { announceCarryOut, billsOf, checkDeparture } from "./loads.js";

type CarryingOut = Context<"CYO" | "BOA">;

/** Sends a load off under the approved transports of its B/Ls. A blank destination is theirs. */
export function carryOut(context: CarryingOut, origin: string): void {
  const { input: load, now, store, refuse, warn } = context;
  const departure = checkDeparture(context, origin);
  const { carriedOutAt } = departure;
  const bills = transportedBills(context, origin, "carryOutUnapproved");
  const [first = refuse("carryOutUnapproved")] = bills;
  const destination = load.destination || first.destination;
  if (bills.some((bill) => bill.destination !== destination)) refuse("otherDestination");
  if (bills.some(({ periodEnd }) => periodEnd < dayOf(carriedOutAt))) warn("periodOver");

  if (load.containerNumber) store.containers.update(load, { storedAt: "", boundFor: destination, updatedAt: now });
  const isStillHere = (containerNumber: string): boolean =>
    store.containers.get({ containerNumber }).storedAt === origin;
  for (const bill of bills) {
    if (store.stowage.containersHolding(bill.billNumber).some(isStillHere)) continue;
    leaveArea(context, bill.billNumber, { at: carriedOutAt, transportNumber: bill.transportNumber });
    store.transportCargo.update(bill, { carriedOutAt });
  }
  announceCarryOut(context, store.carryOuts.save({ ...departure, destination, release: {} }), bills);
}

/** Puts a load that is on the road back where it was. */
export function cancelCarryOut(context: CarryingOut, record: CarryOut): void {
  const { input: load, now, store, refuse } = context;
  const { origin } = record;
  const isOnTheRoad = load.containerNumber ? store.containers.find(load)?.boundFor : store.cargo.find(load);
  if (!isOnTheRoad) refuse("notOnTheRoad");
  const bills = transportedBills(context, origin, "notOnTheRoad");

  if (load.containerNumber) store.containers.update(load, { storedAt: origin, boundFor: "", updatedAt: now });
  for (const bill of bills) {
    returnToArea(context, bill.billNumber, origin);
    store.transportCargo.update(bill, { carriedOutAt: "" });
  }
  store.carryOuts.remove(record);
  announceCarryOut(context, record, bills);
}

/** Each B/L of the load with its approved transport from here, for want of which the rule refuses. */
function transportedBills(
  context: CarryingOut,
  origin: string,
  rule: "carryOutUnapproved" | "notOnTheRoad",
): (Transport & { readonly billNumber: string })[] {
  return billsOf(context, context.input).map((billNumber) => {
    const transport = approvedTransportOf(context, billNumber);
    return transport?.origin === origin ? { billNumber, ...transport } : context.refuse(rule);
  });
}
