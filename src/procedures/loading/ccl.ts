import type { ContainerRecord } from "../../store/common/containers.js";
import type { LoadedBill, LoadedContainer } from "../../store/loading/loading-lists.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { customsOverArea } from "../common/customs.js";
import { isSameCall } from "../common/ports.js";
import { withdrawWaitingTransports } from "../common/waiting-transports.js";
import { permitNumberOf } from "../export/common/clearance-state.js";
import { removeHouse, unsortedHousesOf } from "../house-cargo/common/sorting.js";
import { schedulePurge } from "../manifest/common/landing-purge.js";
import { nextPortOf, switchToNextPort } from "../manifest/common/next-port.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { endsWithLoading } from "./common/loaded-containers.js";

export const confirmLoading = defineProcedure(
  "CCL",
  (context) => {
    const { input, now, store, refuse } = context;
    checkActsForCarrier(context, { ...input, dischargePort: input.loadingPort });
    const lists = store.loadingLists.unconfirmed(input);
    if (lists.length === 0) refuse("nothingLoaded");

    for (const list of lists) store.loadingLists.update(list, { confirmedAt: now });
    const containers = lists
      .flatMap((list) => store.loadedContainers.onList(list))
      .filter((loaded) => isStillAboard(store.containers.find(loaded), loaded));
    const bills = lists.flatMap((list) => store.loadedBills.onList(list));
    for (const container of containers) confirmContainer(context, container);
    for (const bill of bills) confirmBill(context, bill);
    for (const bill of bills) if (bill.kind === "export") announceLoading(context, bill);
    return { containerCount: containers.length, billCount: bills.length };
  },
  { purge },
);

/** A record leaves the call that landed it once its next port has taken it over, or its number has been vanned again. */
function isStillAboard(record: ContainerRecord | undefined, loaded: LoadedContainer): boolean {
  const isVannedAgain = record?.kind === "export" && (record.storedAt || record.boundFor);
  return record !== undefined && isSameCall(record, loaded) && !isVannedAgain;
}

function confirmContainer(context: Services, loaded: LoadedContainer): void {
  const { now, store } = context;
  if (store.manifestContainers.find(loaded)) store.manifestContainers.update(loaded, { loadingConfirmedAt: now });
  if (!endsWithLoading(loaded)) return;

  const nextPort = loaded.kind !== "export" && nextPortOf(context, loaded);
  if (nextPort) switchToNextPort(context, nextPort);
  else store.containers.update(loaded, { deleted: true, updatedAt: now });
}

function confirmBill(context: Services, loaded: LoadedBill): void {
  const { now, store } = context;
  if (store.manifestBills.find(loaded)) store.manifestBills.update(loaded, { loadingConfirmedAt: now });
  if (loaded.kind !== "export") schedulePurge(context, loaded.billNumber, now);
  else if (store.cargo.find(loaded)) store.cargo.update(loaded, { deleted: true });
}

/** For cargo whose declaration has asked for it. */
function announceLoading(context: Context<"CCL">, loaded: LoadedBill): void {
  const { today, store, send } = context;
  const { billNumber } = loaded;
  const { confirmTo, declaredIn } = store.exportLots.of(billNumber);
  if (!confirmTo) return;
  send.loadingConfirmed([confirmTo, customsOverArea(context, declaredIn)], {
    ...loaded,
    ...store.loadingLists.get(loaded),
    exportNumber: billNumber,
    permitNumber: permitNumberOf(context, billNumber),
    confirmationDate: today,
  });
}

/** Removes a B/L that has been given no next port, with its houses, and frees the containers that held nothing else. */
function purge(context: Services, billNumber: string): void {
  const { now, store } = context;
  const cargo = store.cargo.find({ billNumber });
  const lastEntry = store.manifestBills.ofBill(billNumber).at(-1);
  if (!cargo || cargo.storedAt || (lastEntry && !lastEntry.loadingConfirmedAt)) return;

  const containerNumbers = store.stowage.containersHolding(billNumber);
  for (const house of unsortedHousesOf(context, billNumber)) removeHouse(context, house);
  withdrawWaitingTransports(context, billNumber);
  store.movements.archive(billNumber);
  store.cargo.remove(cargo);
  for (const containerNumber of containerNumbers) {
    const isLeftEmpty = store.stowage.billsIn(containerNumber).length === 0;
    if (isLeftEmpty) store.containers.update({ containerNumber }, { deleted: true, updatedAt: now });
  }
}
