import type { Cargo } from "../../store/cargo.js";
import type { House } from "../../store/houses.js";
import type { Task } from "../../store/tasks.js";
import type { Sending, Services } from "../procedure.js";
import { preliminaryStartOf } from "../shared/automatic-starts.js";
import { carryIn } from "../shared/carry-in.js";
import type { Arrival } from "../shared/movements.js";

/** 混載仕分確認: a house takes its master's voyage, and becomes cargo in its own right. Report an accident first. */
export function sortHouse(context: Sending<{ dangerousCargo: "SZZ150" }>, house: House, arrival: Arrival): Cargo {
  const { store } = context;
  inheritVoyage(context, house);
  store.houses.update(house, { sortedAt: arrival.at });
  return carryIn(context, house.billNumber, arrival);
}

export function inheritVoyage({ store }: Services, house: House): void {
  const master = store.cargo.get({ billNumber: house.masterBillNumber });
  const { vessel, voyage, carrier, loadingPort, dischargePort, dischargePortSuffix, operator, arrivalDate } = master;
  store.cargo.update(house, {
    vessel,
    voyage,
    carrier,
    loadingPort,
    dischargePort,
    dischargePortSuffix,
    operator,
    arrivalDate,
  });
}

export function unsortedHousesOf({ store }: Services, masterBillNumber: string): House[] {
  return store.houses.ofMaster(masterBillNumber).filter(({ sortedAt }) => !sortedAt);
}

/** The master's record ends, unless `keep` says that customs still has business with it. */
export function finishSorting({ now, store }: Services, masterBillNumber: string, { keep }: { keep: boolean }): void {
  store.consolidations.update({ masterBillNumber }, { sortedAt: now });
  store.cargo.update({ billNumber: masterBillNumber }, { deleted: !keep });
}

export function isSortedMaster({ store }: Services, billNumber: string): boolean {
  return Boolean(store.consolidations.find({ masterBillNumber: billNumber })?.sortedAt);
}

export const transitOf = ({ billNumber }: House): Task => ({
  procedure: "OLC",
  task: "startFromManifest",
  reference: billNumber,
});

export const purgeOf = ({ billNumber }: House): Task => ({ procedure: "NVC01", task: "purge", reference: billNumber });

/** Removes a house. A preliminary declaration keeps its number's place, and a master without houses is none. */
export function removeHouse(context: Services, house: House): void {
  const { store } = context;
  const isAwaited =
    preliminaryStartOf(context, house.billNumber) || store.marks.has(house.billNumber, "importDeclared");
  store.automaticStarts.cancel(transitOf(house));
  store.tasks.cancel(purgeOf(house));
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
