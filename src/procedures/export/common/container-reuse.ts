import type { ContainerRecord } from "../../../store/common/containers.js";
import { addCountedDays } from "../../../time/calendar.js";
import { addDays, dayOf } from "../../../time/stamp.js";
import { isYard } from "../../common/operators.js";
import type { Checking, Services } from "../../procedure.js";
import { managerOf } from "../../transport/common/places.js";

/** The days that must pass after an export container's last procedure, and the same when that was on a day of rest. */
const [IDLE_DAYS, IDLE_DAYS_FROM_REST] = [20, 19];

/** A number that has a record may start an export voyage only in the cases that NACCS's help desk lists. */
export function checkFreeForExport(
  context: Checking<"vannedContainerInUse" | "containerLoadedToday">,
  containerNumber: string,
  index?: number,
): void {
  const { store, refuse } = context;
  const record = store.containers.find({ containerNumber });
  if (!record) return;
  if (record.deleted) {
    if (wasConfirmedToday(context, record)) refuse("containerLoadedToday", index);
    return;
  }
  const isFree = record.kind === "export" ? hasLainIdle(context, record) : hasFinishedImport(context, record);
  if (!isFree || store.marks.has(containerNumber, "containerOnHold")) refuse("vannedContainerInUse", index);
}

function wasConfirmedToday({ today, store }: Services, record: ContainerRecord): boolean {
  const loaded = store.loadedContainers.last(record);
  return loaded !== undefined && dayOf(store.loadingLists.get(loaded).confirmedAt) === today;
}

function hasLainIdle({ today }: Services, { updatedAt }: ContainerRecord): boolean {
  const day = dayOf(updatedAt);
  const isCounted = addCountedDays(addDays(day, -1), 1) === day;
  return today > addCountedDays(day, isCounted ? IDLE_DAYS : IDLE_DAYS_FROM_REST - 1);
}

/** Its list has been submitted, and it has left its yard by CYO or lies there with no transport declared. */
function hasFinishedImport(context: Services, record: ContainerRecord): boolean {
  const { store } = context;
  const { containerNumber, storedAt } = record;
  if (record.kind !== "import" || !record.cleared) return false;
  if (!storedAt) return Boolean(record.boundFor);
  const isUnderTransport = store.stowage
    .billsIn(containerNumber)
    .some((bill) => store.marks.has(bill, "transportDeclared"));
  return isYard(context, managerOf(context, storedAt) ?? "") && !isUnderTransport;
}
