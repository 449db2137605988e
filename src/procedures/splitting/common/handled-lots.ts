import type { Cargo } from "../../../store/common/cargo.js";
import { isUndivided, loosePartIn } from "../../export/common/lot-parts.js";
import type { Services } from "../../procedure.js";

/** An export lot may be in several areas or partly vanned, though its record names one area. */
export function liesWhollyAt(context: Services, cargo: Cargo, area: string): boolean {
  if (cargo.kind !== "export") return cargo.storedAt === area;
  return Boolean(loosePartIn(context, cargo, area)) && isUndivided(context, cargo);
}

/** A lot that a handling has made takes over its parent's parties, booking and goods code. */
export function inheritLot({ store }: Services, parent: Cargo, child: Cargo): Cargo {
  const own = { billNumber: child.billNumber, instructionNumber: "", importBillNumber: "" };
  store.exportLots.insert({ ...store.exportLots.of(parent.billNumber), ...own });
  return store.cargo.update(child, { text: { ...child.text, hsCode: parent.text.hsCode ?? "" } });
}

/** Changes the record of cargo that lies in one area, and with it what an export lot has in store there. */
export function redescribe({ store }: Services, cargo: Cargo, changes: Partial<Cargo>): Cargo {
  const changed = store.cargo.update(cargo, changes);
  const { billNumber, storedAt, packages, grossWeight, volume } = changed;
  const part = store.lotParts.find({ billNumber, area: storedAt, state: "stored" });
  if (part) store.lotParts.update(part, { packages, grossWeight, volume });
  // A lot that was left behind when its container was used again lies whole, whatever was once vanned.
  if (!part && store.stowage.containersHolding(billNumber).length === 0) {
    for (const vanned of store.lotParts.ofLot(billNumber)) store.lotParts.remove(vanned);
  }
  return changed;
}
