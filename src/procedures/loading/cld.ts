import type { LoadedBill, LoadedContainer, LoadingList } from "../../store/loading/loading-lists.js";
import { addCountedDays } from "../../time/calendar.js";
import { dayOf } from "../../time/stamp.js";
import { returnToArea } from "../common/movements.js";
import { isSameCall } from "../common/ports.js";
import { purgeOf } from "../manifest/common/landing-purge.js";
import { defineProcedure, type Services } from "../procedure.js";
import { endsWithLoading } from "./common/loaded-containers.js";

const DAYS_TO_CANCEL = 2;
const NOT_LOADED = { loadedAt: "", loadingConfirmedAt: "" };

export const cancelLoading = defineProcedure("CLD", (context) => {
  const { input, sender, now, store, refuse } = context;
  const list = store.loadingLists.find({ listNumber: input.loadingListNumber }) ?? refuse("loadingUnknown");
  if (list.submitter !== sender.code) refuse("otherLoader");
  if (list.confirmedAt && dayOf(now) > addCountedDays(dayOf(list.confirmedAt), DAYS_TO_CANCEL))
    refuse("loadingSettled");
  const [containers, bills] = [store.loadedContainers.onList(list), store.loadedBills.onList(list)];
  if (!containers.every((loaded) => isContainerAsLeft(context, list, loaded))) refuse("loadBuiltOn");
  if (!bills.every((loaded) => isBillAsLeft(context, list, loaded))) refuse("loadBuiltOn");

  for (const loaded of containers) {
    store.containers.update(loaded, { storedAt: list.bondedArea, deleted: false, updatedAt: now });
    if (store.manifestContainers.find(loaded)) store.manifestContainers.update(loaded, NOT_LOADED);
  }
  for (const loaded of bills) {
    if (list.bondedArea) returnToArea(context, loaded.billNumber, list.bondedArea);
    store.cargo.update(loaded, { deleted: false });
    if (store.manifestBills.find(loaded)) store.manifestBills.update(loaded, NOT_LOADED);
    store.tasks.cancel(purgeOf(loaded.billNumber));
  }
  store.loadingLists.remove(list);
});

/** Its record has passed to no other port or voyage, and no later list has completed a B/L in it. */
function isContainerAsLeft({ store }: Services, list: LoadingList, loaded: LoadedContainer): boolean {
  const record = store.containers.find(loaded);
  if (!record || record.storedAt || record.boundFor || !isSameCall(record, loaded)) return false;
  if (record.deleted !== Boolean(list.confirmedAt && endsWithLoading(loaded))) return false;
  if (store.loadedContainers.isOnLaterList(loaded)) return false;
  const contents = store.stowage.billsIn(loaded.containerNumber);
  return !contents.some((billNumber) => store.loadedBills.isOnLaterList({ ...list, billNumber }));
}

/** Its record has passed to no other port or voyage, and its next port has neither discharged nor declared any of it. */
function isBillAsLeft({ store }: Services, list: LoadingList, loaded: LoadedBill): boolean {
  const cargo = store.cargo.find(loaded);
  if (!cargo || cargo.storedAt || !isSameCall(cargo, loaded)) return false;
  if (cargo.deleted !== Boolean(list.confirmedAt && loaded.kind === "export")) return false;
  if (store.marks.has(loaded.billNumber, "importDeclared", "importPermit")) return false;
  const last = store.manifestBills.ofBill(loaded.billNumber).at(-1);
  return !last?.dischargedBy || isSameCall(last, loaded);
}
