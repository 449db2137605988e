import type { Cargo } from "../../../store/common/cargo.js";
import type { Checking } from "../../procedure.js";

export function standingExportCargo(
  { store, refuse }: Checking<"exportCargoUnknown">,
  billNumber: string,
  index?: number,
): Cargo {
  const cargo = store.cargo.find({ billNumber });
  return cargo?.kind === "export" && !cargo.deleted ? cargo : refuse("exportCargoUnknown", index);
}
