import type { Cargo } from "../../../store/common/cargo.js";
import type { Manifest } from "../../../store/manifest/manifests.js";
import type { Services } from "../../procedure.js";
import { isSameCall } from "../ports.js";

/**
 * The manifest on which temporarily landed cargo is an import, once CMF03 has named that and CLR has loaded the cargo
 * again. It can be declared from then on, though its record stays with the port of landing until it is discharged.
 */
export function importingManifestOf({ store }: Services, cargo: Cargo): Manifest | undefined {
  if (cargo.kind !== "temporaryLanding") return undefined;
  const entries = store.manifestBills.ofBill(cargo.billNumber);
  const landing = entries.findIndex((entry) => isSameCall(entry, cargo));
  const next = entries[landing]?.loadedAt ? entries[landing + 1] : undefined;
  return next && !next.temporaryLanding ? store.manifests.get(next) : undefined;
}
