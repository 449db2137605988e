import type { LoadingList } from "../../store/loading-lists.js";
import { defineProcedure, type Services } from "../procedure.js";
import { returnToArea } from "../shared/movements.js";
import { isSameCall } from "../shared/ports.js";

export const cancelLoading = defineProcedure("CLD", (context) => {
  const { input, sender, now, store, refuse } = context;
  const list = store.loadingLists.find({ listNumber: input.loadingListNumber }) ?? refuse("loadingUnknown");
  if (list.submitter !== sender.code) refuse("otherLoader");
  if (list.confirmedAt) refuse("loadingConfirmed");
  if (isBuiltOn(context, list)) refuse("loadBuiltOn");

  for (const loaded of store.loadedContainers.onList(list)) {
    store.containers.update(loaded, { storedAt: list.bondedArea, updatedAt: now });
    if (store.manifestContainers.find(loaded)) store.manifestContainers.update(loaded, { loadedAt: "" });
  }
  for (const loaded of store.loadedBills.onList(list)) {
    returnToArea(context, loaded.billNumber, list.bondedArea);
    if (store.manifestBills.find(loaded)) store.manifestBills.update(loaded, { loadedAt: "" });
  }
  store.loadingLists.remove(list);
});

/** A record has passed to its next port, or another list has completed a B/L that is in one of these containers. */
function isBuiltOn({ store }: Services, list: LoadingList): boolean {
  const [containers, bills] = [store.loadedContainers.onList(list), store.loadedBills.onList(list)];
  const records = [
    ...containers.map((loaded) => ({ loaded, record: store.containers.find(loaded) })),
    ...bills.map((loaded) => ({ loaded, record: store.cargo.find(loaded) })),
  ];
  if (records.some(({ loaded, record }) => !record || record.storedAt || !isSameCall(record, loaded))) return true;
  const contents = containers.flatMap(({ containerNumber }) => store.stowage.billsIn(containerNumber));
  return contents.some((billNumber) => store.loadedBills.isOnLaterList(billNumber, list));
}
