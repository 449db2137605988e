import type { Cargo } from "../../../store/common/cargo.js";
import { type Handling, SPLIT_KINDS } from "../../../store/splitting/handlings.js";
import type { SplitChild } from "../../../store/splitting/split-children.js";
import { addCountedDays } from "../../../time/calendar.js";
import { dayOf } from "../../../time/stamp.js";
import { RELEASING_MARKS } from "../../common/marks.js";
import type { Context, Services } from "../../procedure.js";
import { approvedTransportOf } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";
import { checkUnblocked, currentImportCargo } from "../common/split-checks.js";
import { undoDeduction } from "./deduction.js";

type Cancelling = Context<"CHJ">;
type EarlyArrival = NonNullable<Handling["before"]["earlyArrival"]>;

const DAYS_TO_CANCEL = 2;
const PROCEDURE_MARKS: readonly string[] = [
  ...RELEASING_MARKS,
  "preliminaryDeclared",
  "importDeclared",
  "importByHand",
  "handlingApplied",
  "sampleApplied",
  "samplePermitted",
  "contentsInspected",
];

/** 4(4)(B) 6: a name for each customs procedure that a B/L has undergone or waits for. */
export function customsProceduresOf({ store }: Services, billNumber: string): string[] {
  const marks = store.marks.on(billNumber).filter(({ mark }) => PROCEDURE_MARKS.includes(mark));
  return [
    ...marks.map(({ mark, placedAt }) => `${mark} ${placedAt}`),
    ...store.storagePermits.ofBill(billNumber).map(({ permitNumber }) => permitNumber),
  ];
}

export function cancelSplit(context: Cancelling): Handling {
  const { input, sender, now, today, store, refuse, send } = context;
  const handling = store.handlings.find(input) ?? refuse("handlingUnknown");
  const { billNumber, handlingNumber, before } = handling;
  if (handling.registrant !== sender.code) refuse("otherRegistrant");
  if (today > addCountedDays(dayOf(handling.registeredAt), DAYS_TO_CANCEL)) refuse("tooLateToCancel");
  if (handling.cancelledAt || !SPLIT_KINDS.some((kind) => kind === handling.kind)) refuse("notASplit");

  const children = store.splitChildren.ofParent(billNumber).filter((child) => child.handlingNumber === handlingNumber);
  if (children.length === 0) refuse("billUnknown");
  for (const child of children) checkChild(context, child);

  const { earlyArrival } = before;
  if (earlyArrival) rejoin(context, checkRemainder(context, billNumber, earlyArrival), earlyArrival);
  else revive(context, store.cargo.find(handling) ?? refuse("billUnknown"), children);
  for (const child of children) store.cargo.remove(child);

  const managers = children.map(({ area }) => managerOf(context, area));
  const parts = children.map((child) => ({ ...child, bondedArea: child.area }));
  send.splitCancelled([sender.code, ...managers], { ...handling, parts });
  return store.handlings.update(handling, { cancelledAt: now });
}

function checkChild(context: Cancelling, { billNumber, area }: SplitChild): void {
  const { store, refuse } = context;
  if (currentImportCargo(context, billNumber).storedAt !== area) refuse("childMoved");
  if (store.transports.ofBill(billNumber).length > 0) refuse("childInTransport");
  const isAwaited = store.automaticStarts.ofBill(billNumber).length > 0;
  if (isAwaited || customsProceduresOf(context, billNumber).length > 0) refuse("customsProcedureSince");
  checkUnblocked(context, billNumber);
  const isBuiltOn = store.handlings.ofBill(billNumber).length > 0 || store.houses.ofMaster(billNumber).length > 0;
  if (isBuiltOn) refuse("childBuiltOn");
}

/** The B/L from which an early arrival was split off lives on, and so has checks of its own. */
function checkRemainder(context: Cancelling, billNumber: string, earlier: EarlyArrival): Cargo {
  const { store, refuse } = context;
  const cargo = currentImportCargo(context, billNumber);
  const isUnderWay = approvedTransportOf(context, billNumber)?.transportNumber === earlier.transportNumber;
  if (!isUnderWay && cargo.storedAt !== store.transports.find(earlier)?.destination) refuse("remainderMoved");
  const isNew = (name: string): boolean => !earlier.customsProcedures.includes(name);
  if (customsProceduresOf(context, billNumber).some(isNew)) refuse("customsProcedureSince");
  checkUnblocked(context, billNumber);
  return cargo;
}

/** 5(3)(C): the parent takes its children's place in the containers, which SAI may have renumbered since. */
function revive({ store }: Services, { billNumber }: Cargo, children: readonly SplitChild[]): void {
  store.cargo.update({ billNumber }, { deleted: false });
  store.marks.remove({ number: billNumber, mark: "splitParent" });
  for (const containerNumber of children.flatMap((child) => store.stowage.containersHolding(child.billNumber))) {
    store.stowage.save({ billNumber, containerNumber, unpacked: false });
  }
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
