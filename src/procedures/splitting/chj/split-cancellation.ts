import type { Cargo } from "../../../store/common/cargo.js";
import { type Handling, SPLIT_KINDS } from "../../../store/splitting/handlings.js";
import type { Context, Services } from "../../procedure.js";
import { approvedTransportOf } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";
import { checkNothingSince, findOwnHandling, removableChildren, revive } from "../common/cancellation.js";
import { currentImportCargo } from "../common/split-checks.js";
import { undoDeduction } from "./deduction.js";

type Cancelling = Context<"CHJ">;
type EarlyArrival = NonNullable<Handling["before"]["earlyArrival"]>;

export function cancelSplit(context: Cancelling): Handling {
  const { sender, now, store, refuse, send } = context;
  const handling = findOwnHandling(context);
  if (handling.cancelledAt || !SPLIT_KINDS.some((kind) => kind === handling.kind)) refuse("notASplit");
  const children = removableChildren(context, handling);
  if (children.length === 0) refuse("billUnknown");

  const { earlyArrival } = handling.before;
  // 5(3)(C): the parent takes its children's place in the containers, which SAI may have renumbered since.
  const containerNumbers = children.flatMap((child) => store.stowage.containersHolding(child.billNumber));
  if (earlyArrival) rejoin(context, checkRemainder(context, handling.billNumber, earlyArrival), earlyArrival);
  else revive(context, store.cargo.find(handling) ?? refuse("billUnknown"), containerNumbers);
  for (const child of children) store.cargo.remove(child);

  const managers = children.map(({ area }) => managerOf(context, area));
  const parts = children.map((child) => ({ ...child, bondedArea: child.area }));
  send.splitCancelled([sender.code, ...managers], { ...handling, parts });
  return store.handlings.update(handling, { cancelledAt: now });
}

/** The B/L from which an early arrival was split off lives on, and so has checks of its own. */
function checkRemainder(context: Cancelling, billNumber: string, earlier: EarlyArrival): Cargo {
  const { store, refuse } = context;
  const cargo = currentImportCargo(context, billNumber);
  const isUnderWay = approvedTransportOf(context, billNumber)?.transportNumber === earlier.transportNumber;
  if (!isUnderWay && cargo.storedAt !== store.transports.find(earlier)?.destination) refuse("remainderMoved");
  checkNothingSince(context, billNumber, earlier.customsProcedures);
  return cargo;
}

/** The containers wait for the rest of the B/L again, unless that has come or they have gone on to another voyage. */
function rejoin(context: Services, parent: Cargo, earlier: EarlyArrival): void {
  const { store } = context;
  const { destination } = store.transports.get(earlier);
  undoDeduction(context, parent, earlier.deduction);
  for (const containerNumber of earlier.containerNumbers) {
    const stowed = { billNumber: parent.billNumber, containerNumber };
    const container = store.containers.find(stowed);
    const isWaiting = parent.storedAt !== destination && container?.storedAt === destination;
    if (container) store.stowage.save({ ...stowed, unpacked: !isWaiting });
    if (isWaiting) store.containers.update(stowed, { deleted: false });
  }
}
