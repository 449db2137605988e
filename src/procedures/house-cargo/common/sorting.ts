import type { Task } from "../../../store/centre/tasks.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { House } from "../../../store/house-cargo/houses.js";
import { fallBackToCarryIn, preliminaryStartOf } from "../../common/automatic-starts.js";
import { carryIn } from "../../common/carry-in.js";
import type { Arrival } from "../../common/movements.js";
import { voyageOf } from "../../common/vessels.js";
import { cancelWaitingTransports, transitOf, withdrawWaitingTransports } from "../../common/waiting-transports.js";
import type { Sending, Services } from "../../procedure.js";

/** 混載仕分確認. Report an accident first. */
export function sortHouse(context: Sending<{ dangerousCargo: "SZZ150" }>, house: House, arrival: Arrival): Cargo {
  separateHouse(context, house, arrival);
  return carryIn(context, house.billNumber, arrival);
}

/** A house takes its master's voyage, and becomes cargo in its own right. Its declaration waits for no vessel any more. */
export function separateHouse(context: Services, house: House, { area, at }: Arrival): void {
  inheritVoyage(context, house);
  if (context.store.cargo.get(house).kind === "import") fallBackToCarryIn(context, house.billNumber, area);
  context.store.houses.update(house, { sortedAt: at });
}

export function inheritVoyage({ store }: Services, house: House): void {
  store.cargo.update(house, voyageOf(store.cargo.get({ billNumber: house.masterBillNumber })));
}

export function unsortedHousesOf({ store }: Services, masterBillNumber: string): House[] {
  return store.houses.ofMaster(masterBillNumber).filter(({ sortedAt }) => !sortedAt);
}

/** The master's record ends, unless `keep` says that customs still has business with it. */
export function finishSorting(
  context: Sending<{ startCancelled: "SZZ152" }>,
  masterBillNumber: string,
  { keep }: { keep: boolean },
): void {
  const { now, store } = context;
  cancelWaitingTransports(context, masterBillNumber);
  store.consolidations.update({ masterBillNumber }, { sortedAt: now });
  store.cargo.update({ billNumber: masterBillNumber }, { deleted: !keep });
}

export function isSortedAt({ store }: Services, masterBillNumber: string, area: string): boolean {
  return store.consolidations.find({ masterBillNumber })?.sortingArea === area;
}

export function isSortedMaster({ store }: Services, billNumber: string): boolean {
  return Boolean(store.consolidations.find({ masterBillNumber: billNumber })?.sortedAt);
}

export const purgeOf = ({ billNumber }: House): Task => ({ procedure: "NVC01", task: "purge", reference: billNumber });

/** Removes a house. A preliminary declaration keeps its number's place, and a master without houses is none. */
export function removeHouse(context: Services, house: House): void {
  const { store } = context;
  const isAwaited =
    preliminaryStartOf(context, house.billNumber) || store.marks.has(house.billNumber, "importDeclared");
  store.automaticStarts.cancel(transitOf(house));
  store.tasks.cancel(purgeOf(house));
  withdrawWaitingTransports(context, house.billNumber);
  store.houses.remove(house);
  if (isAwaited) store.cargo.update(house, { kind: "expected" });
  else store.cargo.remove(house);
  dropIfWithoutHouses(context, house.masterBillNumber);
}

export function dropIfWithoutHouses({ store }: Services, masterBillNumber: string): void {
  if (store.houses.ofMaster(masterBillNumber).length > 0) return;
  store.consolidations.remove({ masterBillNumber });
  const master = store.cargo.find({ billNumber: masterBillNumber });
  if (master?.kind === "expected" && store.marks.on(masterBillNumber).length === 0) store.cargo.remove(master);
}
