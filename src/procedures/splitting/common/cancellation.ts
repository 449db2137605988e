import type { Cargo } from "../../../store/common/cargo.js";
import type { Handling } from "../../../store/splitting/handlings.js";
import type { SplitChild } from "../../../store/splitting/split-children.js";
import { addCountedDays } from "../../../time/calendar.js";
import { dayOf } from "../../../time/stamp.js";
import { RELEASING_MARKS } from "../../common/marks.js";
import type { Context, Services } from "../../procedure.js";
import { checkNotEnded } from "../../transport/common/transportable-cargo.js";
import { liesWhollyAt } from "./handled-lots.js";
import { checkUnblocked } from "./split-checks.js";

type Cancelling = Context<"CHJ" | "SHC">;

const DAYS_TO_CANCEL = 2;
const PROCEDURE_MARKS: readonly string[] = [
  ...RELEASING_MARKS,
  "preliminaryDeclared",
  "importDeclared",
  "importByHand",
  "exportDeclared",
  "exportPermit",
  "switchedToAir",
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

/** The input's handling, if it is the sender's and is still kept. */
export function findOwnHandling({ input, sender, today, store, refuse }: Cancelling): Handling {
  const handling = store.handlings.find(input) ?? refuse("handlingUnknown");
  if (handling.registrant !== sender.code) refuse("otherRegistrant");
  if (today > addCountedDays(dayOf(handling.registeredAt), DAYS_TO_CANCEL)) refuse("tooLateToCancel");
  return handling;
}

/** The children of a handling, none of which anything has been built on. */
export function removableChildren(context: Cancelling, { billNumber, handlingNumber }: Handling): SplitChild[] {
  const children = context.store.splitChildren
    .ofParent(billNumber)
    .filter((child) => child.handlingNumber === handlingNumber);
  for (const child of children) checkChild(context, child);
  return children;
}

function checkChild(context: Cancelling, { billNumber, area }: SplitChild): void {
  const { store, refuse } = context;
  if (!liesWhollyAt(context, checkNotEnded(context, billNumber), area)) refuse("childMoved");
  if (store.transports.ofBill(billNumber).length > 0) refuse("childInTransport");
  const isAwaited = store.automaticStarts.ofBill(billNumber).length > 0;
  if (isAwaited || customsProceduresOf(context, billNumber).length > 0) refuse("customsProcedureSince");
  checkUnblocked(context, billNumber);
  const isBuiltOn = store.handlings.ofBill(billNumber).length > 0 || store.houses.ofMaster(billNumber).length > 0;
  if (isBuiltOn) refuse("childBuiltOn");
}

/** A B/L that lives on after its handling has had no other customs procedures than these, and nothing blocks it. */
export function checkNothingSince(context: Cancelling, billNumber: string, earlier: readonly string[]): void {
  const isNew = (name: string): boolean => !earlier.includes(name);
  if (customsProceduresOf(context, billNumber).some(isNew)) context.refuse("customsProcedureSince");
  checkUnblocked(context, billNumber);
}

/** Undoes `endAsParent`, and puts the cargo back in these containers. */
export function revive({ store }: Services, { billNumber }: Cargo, containerNumbers: readonly string[]): void {
  store.cargo.update({ billNumber }, { deleted: false });
  store.marks.remove({ number: billNumber, mark: "splitParent" });
  for (const containerNumber of containerNumbers) store.stowage.save({ billNumber, containerNumber, unpacked: false });
}
