import type { Cargo } from "../../store/cargo.js";
import type { House } from "../../store/houses.js";
import { type Context, defineProcedure, type Input } from "../procedure.js";
import { cancelAutomaticStarts } from "../shared/automatic-starts.js";
import {
  announceCancelledStarts,
  arrivalValues,
  correctCargo,
  isForCustoms,
  recordAccident,
} from "../shared/carry-in.js";
import { customsOverArea } from "../shared/customs.js";
import { checkUnmarked } from "../shared/marks.js";
import { accessTo } from "../shared/storage-places.js";
import { finishSorting, sortHouse, unsortedHousesOf } from "./sorting.js";

type Line = Input<"CTS">["bills"][number];

const IN_BULK = "I";

export const confirmSorting = defineProcedure("CTS", (context) => {
  const { input, sender, store, registry, refuse, warn } = context;
  if (!registry.areaManagedBy(sender.code) && !store.storagePermits.isHeldBy(sender.code)) refuse("noPlaceToSort");
  const lines = [...input.bills.entries()].filter(([, { billNumber }]) => billNumber);
  if (input.sortingMode === IN_BULK && lines.length !== 1) refuse("notOneMaster", lines[1]?.[0] ?? 0);

  warn("internalProcessing");
  if (input.sortingMode === IN_BULK) {
    for (const [index, { billNumber, remarks }] of lines) sortInBulk(context, billNumber, index, remarks);
    return;
  }
  const masters = new Map<string, number>();
  for (const [index, line] of lines) {
    const isSorted = runUnit(context, line.billNumber, () => sortSingly(context, line, index));
    if (isSorted && input.endFlag) masters.set(store.houses.get(line).masterBillNumber, index);
  }
  for (const [masterBillNumber, index] of masters) sortInBulk(context, masterBillNumber, index, "");
});

/** 7②③ */
function runUnit({ sender, attempt, send }: Context<"CTS">, billNumber: string, unit: () => void): boolean {
  const { succeeded, resultCode } = attempt(unit);
  send.unitResult(sender.code, { resultCode, billNumber });
  return succeeded;
}

/** 4(3)(A), 5(2), 5(3)③ and 7④⑤ */
function sortInBulk(context: Context<"CTS">, masterBillNumber: string, index: number, remarks: string): void {
  const { store, refuse, pick } = context;
  const isFinished = runUnit(context, masterBillNumber, () => {
    const master = findMaster(context, masterBillNumber, index);
    const consolidation = store.consolidations.find({ masterBillNumber }) ?? refuse("masterWithoutHouses", index);
    if (consolidation.sortedAt) refuse("sortingFinished", index);
    checkReadyToSort(context, master, index);
    finishSorting(context, masterBillNumber, { keep: store.marks.has(masterBillNumber, "onHold") });
  });
  if (!isFinished) return;
  for (const house of unsortedHousesOf(context, masterBillNumber)) {
    const { billNumber } = house;
    runUnit(context, billNumber, () => confirm(context, house, { ...pick("houseAsSorted", {}), billNumber, remarks }));
  }
}

/** 4(3)(B) */
function sortSingly(context: Context<"CTS">, line: Line, index: number): void {
  const { store, refuse } = context;
  if (!store.cargo.find(line)) refuse("billUnknown", index);
  const house = store.houses.find(line) ?? refuse("notAHouseToSort", index);
  if (house.sortedAt) refuse("notAHouseToSort", index);
  if (!house.masterBillNumber) refuse("houseWithoutMaster", index);
  checkReadyToSort(context, findMaster(context, house.masterBillNumber, index), index);
  confirm(context, house, line);
}

function findMaster({ store, refuse }: Context<"CTS">, billNumber: string, index: number): Cargo {
  const master = store.cargo.find({ billNumber });
  return master && master.kind !== "expected" ? master : refuse("masterWithoutRecord", index);
}

function checkReadyToSort(context: Context<"CTS">, { billNumber, storedAt }: Cargo, index: number): void {
  const { store, refuse } = context;
  const access = accessTo(context, storedAt);
  if (access !== "manager" && access !== "permit") refuse("masterNotWithSender", index);
  const { sortingArea } = store.consolidations.get({ masterBillNumber: billNumber });
  if (sortingArea !== storedAt) refuse("sortingAreaDiffers", index);
  checkUnmarked(context, billNumber, ["accident", "countMismatch"], index);
}

/** 5(3) to (8) for one house. */
function confirm(context: Context<"CTS">, house: House, line: Line): void {
  const { now, store, send } = context;
  const area = store.consolidations.get(house).sortingArea;
  const arrival = { area, at: now };
  const registered = store.cargo.get(house);
  correctCargo(context, house.billNumber, line);

  const cancelled = recordAccident(context, house.billNumber, area, line);
  const countDiffers = line.packages && Number(line.packages) !== Number(registered.packages);
  if (countDiffers) cancelled.push(...cancelAutomaticStarts(context, house.billNumber));
  const values = arrivalValues(sortHouse(context, house, arrival), arrival);

  const customs = customsOverArea(context, area);
  if (isForCustoms(line)) {
    const { packages, packageUnit } = registered;
    const { accidentFlag, accidentCodes } = line;
    send.accident(customs, {
      ...values,
      packages,
      packageUnit,
      arrivedPackages: line.packages,
      accidentFlag,
      accidentCodes,
    });
  }
  if (accessTo(context, area) === "permit") send.storageArrival(customs, values);
  announceCancelledStarts(context, cancelled);
}
