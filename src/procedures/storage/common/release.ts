import type { Mark, PlacedMark } from "../../../store/common/marks.js";
import type { CarryOut } from "../../../store/storage/carry-outs.js";
import { leaveArea, returnToArea } from "../../common/movements.js";
import type { Context, Services } from "../../procedure.js";
import { mayContainerMove } from "../../transport/common/on-the-road.js";
import { announceCarryOut, billsOf, checkDeparture } from "./loads.js";

type Releasing = Context<"CYO" | "ZBO">;

/** The decisions by which cargo may be taken away with no transport. */
const PERMITS: readonly Mark[] = ["importPermit", "releaseBeforePermit", "unaccompaniedPermit", "otherRemoval"];

function permitOf({ store }: Services, billNumber: string): PlacedMark | undefined {
  return store.marks.on(billNumber).find(({ mark }) => PERMITS.includes(mark));
}

/** All that the load holds is permitted, and none of it is declared for transport. So it is with an empty container. */
export function needsNoTransport(context: Releasing): boolean {
  const { input, store } = context;
  return billsOf(context, input).every(
    (billNumber) => permitOf(context, billNumber) && !store.marks.has(billNumber, "transportDeclared"),
  );
}

/** Lets a load leave the system. Its container's record ends, and so does a B/L's with the last of its containers. */
export function release(context: Releasing, origin: string): void {
  const { input: load, now, store, refuse } = context;
  const departure = checkDeparture(context, origin);
  if (!needsNoTransport(context)) refuse("carryOutUnapproved");
  const billNumbers = billsOf(context, load);
  const bills = billNumbers.map((billNumber) => store.cargo.get({ billNumber }));
  const container = store.containers.find(load);
  if (bills.some(({ storedAt }) => storedAt !== origin)) refuse("billNotAtOrigin");
  if (container && container.kind !== "import") refuse("carryOutUnapproved");
  // Devanning has ended the record, so nothing could clear it any more.
  if (container && !container.deleted && !mayContainerMove(context, container)) refuse("containerUncleared");

  if (container) store.containers.update(load, { storedAt: "", deleted: true, updatedAt: now });
  for (const billNumber of billNumbers) {
    if (container) store.stowage.update({ ...load, billNumber }, { unpacked: true });
    if (store.stowage.containersHolding(billNumber).length > 0) continue;
    leaveArea(context, billNumber, {
      at: departure.carriedOutAt,
      permitNumber: permitOf(context, billNumber)?.reference,
    });
    store.cargo.update({ billNumber }, { deleted: true });
  }
  const release = { billNumbers, containerHadEnded: container?.deleted ?? false };
  announceCarryOut(context, store.carryOuts.save({ ...departure, release }), bills);
}

/** Takes a released load back, unless what it left behind of a B/L has been moved or split since. */
export function cancelRelease(context: Releasing, record: CarryOut): void {
  const { input: load, now, store, refuse } = context;
  const { origin, release } = record;
  const { billNumbers = refuse("notOnTheRoad"), containerHadEnded = false } = release;
  const bills = billNumbers.map((billNumber) => store.cargo.find({ billNumber }) ?? refuse("notOnTheRoad"));
  if (bills.some(({ deleted, storedAt }) => storedAt !== (deleted ? "" : origin))) refuse("restHasMoved");

  if (load.containerNumber) {
    store.containers.update(load, { storedAt: origin, deleted: containerHadEnded, updatedAt: now });
    for (const billNumber of billNumbers) store.stowage.update({ ...load, billNumber }, { unpacked: false });
  }
  for (const { billNumber } of bills) {
    returnToArea(context, billNumber, origin);
    store.cargo.update({ billNumber }, { deleted: false });
  }
  store.carryOuts.remove(record);
  announceCarryOut(context, record, bills);
}
