import type { CarryOut } from "../../store/carry-outs.js";
import type { Transport } from "../../store/transports.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import type { Context, Services } from "../procedure.js";
import { checkUnmarked } from "../shared/marks.js";
import { leaveArea, returnToArea } from "../shared/movements.js";
import { CANCEL, REGISTER } from "../shared/process-types.js";
import { approvedTransportOf } from "./on-the-road.js";
import { isPlace, managerOf } from "./places.js";

/** What leaves as one: a container, or a B/L that is in none. The other number is blank. */
interface Load {
  readonly containerNumber: string;
  readonly billNumber: string;
}

type CarryingOut = Context<"CYO" | "BOA">;

/** Sends a load off under the approved transports of its B/Ls. A blank destination is theirs. */
export function carryOut(context: CarryingOut, origin: string): void {
  const { input: load, sender, now, store, refuse, warn } = context;
  const carriedOutAt = load.carryOutDate + (load.carryOutTime || timeOf(now));
  if (load.destination && !isPlace(context, load.destination)) refuse("destinationUnknown");
  if (carriedOutAt > now) refuse("carryOutInFuture");
  checkIsAt(context, load, origin);
  const bills = billsOf(context, load).map((billNumber) => {
    checkUnmarked(context, billNumber, ["onHold", "accident", "correctionPending", "manualHandling"]);
    return { billNumber, ...(transportFrom(context, origin, billNumber) ?? refuse("carryOutUnapproved")) };
  });
  const [first = refuse("carryOutUnapproved")] = bills;
  const destination = load.destination || first.destination;
  if (bills.some((bill) => bill.destination !== destination)) refuse("otherDestination");
  if (bills.some(({ periodEnd }) => periodEnd < dayOf(carriedOutAt))) warn("periodOver");

  if (load.containerNumber) store.containers.update(load, { storedAt: "", boundFor: destination, updatedAt: now });
  const isStillHere = (containerNumber: string): boolean =>
    store.containers.get({ containerNumber }).storedAt === origin;
  for (const bill of bills) {
    if (store.stowage.containersHolding(bill.billNumber).some(isStillHere)) continue;
    leaveArea(context, bill.billNumber, carriedOutAt);
    store.transportCargo.update(bill, { carriedOutAt });
  }
  const record = store.carryOuts.save({
    number: numberOf(load),
    registrant: sender.code,
    origin,
    destination,
    carriedOutAt,
  });
  notify(context, REGISTER, load, record, bills);
}

/** Puts a load that is on the road back where it was. */
export function cancelCarryOut(context: CarryingOut): void {
  const { input: load, sender, now, store, refuse } = context;
  const record = store.carryOuts.find({ number: numberOf(load) }) ?? refuse("notOnTheRoad");
  const { origin } = record;
  const isOnTheRoad = load.containerNumber ? store.containers.find(load)?.boundFor : store.cargo.find(load);
  if (!isOnTheRoad) refuse("notOnTheRoad");
  if (record.registrant !== sender.code) refuse("otherCarryOutRegistrant");
  const bills = billsOf(context, load).map((billNumber) => ({
    billNumber,
    ...(transportFrom(context, origin, billNumber) ?? refuse("notOnTheRoad")),
  }));

  if (load.containerNumber) store.containers.update(load, { storedAt: origin, boundFor: "", updatedAt: now });
  for (const bill of bills) {
    returnToArea(context, bill.billNumber, origin);
    store.transportCargo.update(bill, { carriedOutAt: "" });
  }
  store.carryOuts.remove(record);
  notify(context, CANCEL, load, record, bills);
}

const numberOf = (load: Load): string => load.containerNumber || load.billNumber;

function billsOf({ store }: Services, load: Load): string[] {
  return load.containerNumber ? store.stowage.billsIn(load.containerNumber) : [load.billNumber];
}

function checkIsAt(context: CarryingOut, load: Load, area: string): void {
  const { store, refuse } = context;
  const record = load.containerNumber ? store.containers.find(load) : store.cargo.find(load);
  const isHere = record?.storedAt === area && !record.deleted;
  if (load.containerNumber) {
    if (!isHere) refuse("containerNotAtOrigin");
    checkUnmarked(context, load.containerNumber, ["containerOnHold", "containerAccident"]);
  } else {
    if (!isHere) refuse("billNotAtOrigin");
    if (store.stowage.containersHolding(load.billNumber).length > 0) refuse("billLeavesInContainers");
  }
}

function transportFrom(context: Services, origin: string, billNumber: string): Transport | undefined {
  const transport = approvedTransportOf(context, billNumber);
  return transport?.origin === origin ? transport : undefined;
}

function notify(
  context: CarryingOut,
  processType: string,
  load: Load,
  record: CarryOut,
  bills: readonly Transport[],
): void {
  const moment = { carryOutDate: dayOf(record.carriedOutAt), carryOutTime: timeOf(record.carriedOutAt) };
  context.send.carryOut(managerOf(context, record.destination), { ...load, ...record, ...moment, processType, bills });
}
