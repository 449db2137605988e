import type { CarryOut } from "../../../store/storage/carry-outs.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { checkUnmarked, DETAINING_MARKS } from "../../common/marks.js";
import { ownBondedArea } from "../../common/operators.js";
import { accessTo } from "../../common/storage-places.js";
import { isSortedMaster } from "../../house-cargo/common/sorting.js";
import type { Context, Services } from "../../procedure.js";
import { isPlace, managerOf } from "../../transport/common/places.js";

type CarryingOut = Context<"CYO" | "BOA" | "ZBO">;

/** What leaves as one: a container, or a B/L that is in none. The other number is blank. */
interface Load {
  readonly containerNumber: string;
  readonly billNumber: string;
}

const numberOf = (load: Load): string => load.containerNumber || load.billNumber;

export function billsOf(context: Services, load: Load): string[] {
  return load.containerNumber ? contentsOf(context, load.containerNumber) : [load.billNumber];
}

/** CTS leaves a master in its container, though its goods are its houses now. It counts only while customs holds it. */
export function contentsOf(context: Services, containerNumber: string): string[] {
  const { store } = context;
  const isSortedAway = (billNumber: string): boolean =>
    isSortedMaster(context, billNumber) && !store.marks.has(billNumber, "onHold");
  return store.stowage.billsIn(containerNumber).filter((billNumber) => !isSortedAway(billNumber));
}

/** The place that a warehouse, its proxy or the holder of a storage permit carries out of. */
export function checkWarehouse(context: Context<"BOA" | "ZBO">): string {
  const area = context.input.bondedArea || ownBondedArea(context);
  return accessTo(context, area) ? area : context.refuse("areaOfAnother");
}

/** What every carry-out must pass, whatever lets the load go. Gives the record to keep of it. */
export function checkDeparture(context: CarryingOut, origin: string): Omit<CarryOut, "release"> {
  const { input: load, sender, now, refuse } = context;
  const { destination } = load;
  const carriedOutAt = load.carryOutDate + (load.carryOutTime || timeOf(now));
  if (destination && !isPlace(context, destination)) refuse("destinationUnknown");
  if (carriedOutAt > now) refuse("carryOutInFuture");
  if (load.containerNumber) checkContainer(context, origin);
  else checkLooseCargo(context, origin);
  for (const billNumber of billsOf(context, load)) {
    checkUnmarked(context, billNumber, DETAINING_MARKS);
  }
  return { number: numberOf(load), registrant: sender.code, origin, destination, carriedOutAt };
}

/** An empty container is still where it lies, even if its record has ended. */
function checkContainer(context: CarryingOut, origin: string): void {
  const { input, store, refuse } = context;
  if (store.containers.find(input)?.storedAt !== origin) refuse("containerNotAtOrigin");
  checkUnmarked(context, input.containerNumber, ["containerOnHold", "containerAccident"]);
}

/** A sorted master that has not ended has no goods of its own to leave. */
function checkLooseCargo(context: CarryingOut, origin: string): void {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input);
  if (cargo?.storedAt !== origin || cargo.deleted || isSortedMaster(context, input.billNumber))
    refuse("billNotAtOrigin");
  if (store.stowage.containersHolding(input.billNumber).length > 0) refuse("billLeavesInContainers");
}

export function findOwnCarryOut({ input, sender, store, refuse }: CarryingOut): CarryOut {
  const record = store.carryOuts.find({ number: numberOf(input) }) ?? refuse("notOnTheRoad");
  return record.registrant === sender.code ? record : refuse("otherCarryOutRegistrant");
}

/** Tells the destination of a carry-out, or of its cancellation. */
export function announceCarryOut(
  context: CarryingOut,
  record: CarryOut,
  bills: readonly { readonly billNumber: string; readonly transportNumber?: string }[],
): void {
  const moment = { carryOutDate: dayOf(record.carriedOutAt), carryOutTime: timeOf(record.carriedOutAt) };
  context.send.carryOut(managerOf(context, record.destination), { ...context.input, ...record, ...moment, bills });
}
