import type { Cargo } from "../../store/common/cargo.js";
import type { House } from "../../store/house-cargo/houses.js";
import { cancelAutomaticStarts } from "../common/automatic-starts.js";
import {
  announceCancelledStarts,
  announceStorageArrival,
  arrivalValues,
  correctCargo,
  differsInCount,
  isForCustoms,
  recordAccident,
} from "../common/carry-in.js";
import { customsOverArea } from "../common/customs.js";
import { checkUnmarked } from "../common/marks.js";
import type { Arrival } from "../common/movements.js";
import { keepsCargoAt } from "../common/storage-places.js";
import { type Context, defineProcedure, type Input } from "../procedure.js";
import { finishSorting, isSortedMaster, sortHouse, unsortedHousesOf } from "./common/sorting.js";

type Line = Input<"CTS">["bills"][number];

const IN_BULK = "I";

export const confirmSorting = defineProcedure("CTS", (context) => {
  const { input, sender, store, registry, refuse, warn } = context;
  if (!registry.areaManagedBy(sender.code) && !store.storagePermits.isHeldBy(sender.code)) refuse("noPlaceToSort");
  if (input.sortingMode === IN_BULK && input.bills.length !== 1) refuse("notOneMaster", input.bills[1] ? 1 : 0);

  warn("internalProcessing");
  if (input.sortingMode !== IN_BULK) sortSingly(context);
  else for (const { billNumber, remarks } of input.bills) sortInBulk(context, billNumber, 0, remarks);
});

function sortSingly(context: Context<"CTS">): void {
  const { input, store } = context;
  const masters = new Map<string, number>();
  for (const [index, line] of input.bills.entries()) {
    if (!reportUnit(context, line.billNumber, () => checkHouse(context, line, index))) continue;
    const house = store.houses.get(line);
    confirmHouse(context, house, line);
    if (input.endFlag) masters.set(house.masterBillNumber, index);
  }
  for (const [masterBillNumber, index] of masters) sortInBulk(context, masterBillNumber, index, "");
}

/** 7: runs any checks of one B/L, sends its notice, and says whether it has passed. */
function reportUnit({ sender, attempt, send }: Context<"CTS">, billNumber: string, check = (): void => {}): boolean {
  const { succeeded, resultCode } = attempt(check, billNumber);
  send.unitResult(sender.code, { resultCode, billNumber });
  return succeeded;
}

/** 5(2), 5(3)③ and 7④⑤ */
function sortInBulk(context: Context<"CTS">, masterBillNumber: string, index: number, remarks: string): void {
  if (!reportUnit(context, masterBillNumber, () => checkMaster(context, masterBillNumber, index))) return;
  finishSorting(context, masterBillNumber, { keep: context.store.marks.has(masterBillNumber, "onHold") });
  for (const house of unsortedHousesOf(context, masterBillNumber)) {
    const arrival = arrivalOf(context, house);
    reportUnit(context, house.billNumber);
    correctCargo(context, house.billNumber, { remarks });
    announceStorageArrival(context, sortHouse(context, house, arrival), arrival);
  }
}

/** 4(3)(A) */
function checkMaster(context: Context<"CTS">, masterBillNumber: string, index: number): void {
  const { store, refuse } = context;
  const master = findMaster(context, masterBillNumber, index);
  const consolidation = store.consolidations.find({ masterBillNumber }) ?? refuse("masterWithoutHouses", index);
  if (consolidation.sortedAt) refuse("sortingFinished", index);
  checkReadyToSort(context, master, index);
}

/** 4(3)(B) */
function checkHouse(context: Context<"CTS">, line: Line, index: number): void {
  const { store, refuse } = context;
  if (!store.cargo.find(line)) refuse("billUnknown", index);
  const house = store.houses.find(line) ?? refuse("notAHouseToSort", index);
  if (house.sortedAt) refuse("notAHouseToSort", index);
  if (!house.masterBillNumber) refuse("houseWithoutMaster", index);
  checkReadyToSort(context, findMaster(context, house.masterBillNumber, index), index);
}

/** A master that sorting has ended is given, since that has a rule of its own. */
function findMaster(context: Context<"CTS">, billNumber: string, index: number): Cargo {
  const master = context.store.cargo.find({ billNumber });
  const exists = master && master.kind !== "expected" && (!master.deleted || isSortedMaster(context, billNumber));
  return exists ? master : context.refuse("masterWithoutRecord", index);
}

function checkReadyToSort(context: Context<"CTS">, { billNumber, storedAt }: Cargo, index: number): void {
  const { store, refuse } = context;
  if (!keepsCargoAt(context, storedAt)) refuse("masterNotWithSender", index);
  const { sortingArea } = store.consolidations.get({ masterBillNumber: billNumber });
  if (sortingArea !== storedAt) refuse("sortingAreaDiffers", index);
  checkUnmarked(context, billNumber, ["accident", "countMismatch", "switchedToAir"], index);
}

/** 5(3) to (8) for a named house. */
function confirmHouse(context: Context<"CTS">, house: House, line: Line): void {
  const { store, send, pick } = context;
  const arrival = arrivalOf(context, house);
  const registered = store.cargo.get(house);
  const cancelled = recordAccident(context, house.billNumber, arrival.area, line);
  if (differsInCount(line, registered)) cancelled.push(...cancelAutomaticStarts(context, house.billNumber));
  correctCargo(context, house.billNumber, line);
  const cargo = sortHouse(context, house, arrival);

  if (isForCustoms(line)) {
    send.accident(customsOverArea(context, arrival.area), {
      ...arrivalValues({ ...registered, vessel: cargo.vessel }, arrival),
      ...pick("accidentReport", line),
      arrivedPackages: line.packages,
      remarks: line.remarks,
    });
  }
  announceStorageArrival(context, cargo, arrival);
  announceCancelledStarts(context, cancelled);
}

function arrivalOf({ now, store }: Context<"CTS">, house: House): Arrival {
  return { area: store.consolidations.get(house).sortingArea, at: now };
}
