import type { PortCall } from "../../store/manifest/manifests.js";
import type { Checking } from "../procedure.js";
import { isSameCall } from "./ports.js";
import { isOnlyAppliedFor } from "./storage-places.js";

/** The procedures that carry in cargo from outside the system (システム外搬入確認). */
const FROM_OUTSIDE = ["CYB", "CYD", "CYD01", "BIB", "BIE", "SCR"];

export const cameFromOutside = ({ origin }: { readonly origin: string }): boolean => FROM_OUTSIDE.includes(origin);

/**
 * A B/L may be registered only while nothing but a preliminary declaration or its houses has used its number. BIB alone
 * fills the record that TYC has made.
 */
export function checkBillIsNew(
  {
    procedure,
    store,
    refuse,
  }: Checking<"billRegistered" | "billOnManifest" | "billFromOutside" | "declarationStarted">,
  bill: PortCall & { readonly billNumber: string },
  index?: number,
): void {
  const cargo = store.cargo.find(bill);
  if (!cargo) return;
  if (store.manifestBills.ofBill(bill.billNumber).some((entry) => isSameCall(entry, bill)))
    refuse("billOnManifest", index);
  if (cameFromOutside(cargo)) refuse("billFromOutside", index);
  if (cargo.kind !== "expected" || (isOnlyAppliedFor(cargo) && procedure !== "BIB")) refuse("billRegistered", index);
  if (store.marks.has(bill.billNumber, "importDeclared", "importPermit")) refuse("declarationStarted", index);
}
