import type { Blocks } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { ExportLot } from "../../../store/export/export-lots.js";
import type { Checking, Draft, Services } from "../../procedure.js";

export function standingExportCargo(
  { store, refuse }: Checking<"exportCargoUnknown">,
  billNumber: string,
  index?: number,
): Cargo {
  const cargo = store.cargo.find({ billNumber });
  return cargo?.kind === "export" && !cargo.deleted ? cargo : refuse("exportCargoUnknown", index);
}

/** 積戻し: the lot is foreign cargo, permitted or not. */
export function isReshipment({ store }: Pick<Services, "store">, billNumber: string): boolean {
  return store.marks.has(billNumber, "reshipmentRegistered");
}

/** All that is known of a lot, under the keys of its items. */
export function lotValues(
  context: Pick<Services, "store">,
  cargo: Cargo,
): Cargo & Cargo["text"] & ExportLot & { exportNumber: string; reshipment: boolean } {
  const { billNumber } = cargo;
  const lot = context.store.exportLots.of(billNumber);
  return { ...cargo.text, ...cargo, ...lot, exportNumber: billNumber, reshipment: isReshipment(context, billNumber) };
}

type Description = Draft<Blocks["goodsDescription"] & Blocks["plannedVoyage"] & Blocks["exportParties"]>;

/** Replaces what the records of a lot say of its goods, its voyage and its parties. */
export function describeLot({ store, pick }: Services, billNumber: string, description: Description): Cargo {
  const voyage = pick("plannedVoyage", description);
  store.exportLots.save({ billNumber, ...voyage, ...pick("exportParties", description) });
  const text = pick("cargoText", description);
  return store.cargo.update({ billNumber }, { ...pick("goodsDescription", description), ...voyage, text });
}
