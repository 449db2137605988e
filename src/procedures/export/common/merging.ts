import type { Handling } from "../../../store/splitting/handlings.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Context } from "../../procedure.js";
import { isDeclared } from "./clearance-state.js";
import { isUndivided, loosePartIn } from "./lot-parts.js";

/** Brings back the lots that CHU has merged, if the new one is still as CHU left it. Gives that one, to be removed. */
export function undoMerging(context: Context<"SHC">, handling: Handling): { billNumber: string; area: string } {
  const { store, refuse } = context;
  const isOwn = ({ handlingNumber }: Pick<Handling, "handlingNumber">): boolean =>
    handlingNumber === handling.handlingNumber;
  const child = store.splitChildren.ofParent(handling.billNumber).find(isOwn) ?? refuse("billUnknown");
  const { billNumber, area } = child;
  const cargo = store.cargo.get(child);
  if (store.marks.has(billNumber, "mergeParent")) refuse("childBuiltOn");
  if (cargo.deleted || !loosePartIn(context, cargo, area) || !isUndivided(context, cargo)) refuse("childMoved");
  if (store.marks.has(billNumber, "transportDeclared")) refuse("childInTransport");
  if (isDeclared(context, billNumber) || store.marks.has(billNumber, "switchedToAir")) refuse("customsProcedureSince");
  checkUnmarked(context, billNumber, ["correctionPending", "accident", "onHold", "manualHandling"]);

  for (const number of handling.before.mergedLots ?? []) {
    store.cargo.update({ billNumber: number }, { deleted: false });
    store.marks.remove({ number, mark: "mergeParent" });
  }
  return child;
}
