import type { CargoPart } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { Amounts, Deduction, Quantities } from "../../../store/splitting/handlings.js";
import { decimalOf, exact } from "../../common/quantities.js";
import type { Checking, Services } from "../../procedure.js";

const MEASURES = [
  ["packages", "packageUnit"],
  ["grossWeight", "weightUnit"],
  ["volume", "volumeUnit"],
] as const;

/** CHJ 5(2)(D)(b): takes a part off its B/L's totals, unless the B/L is a single package. */
export function deduct(context: Checking<"unitsDiffer" | "partTooLarge">, parent: Cargo, part: CargoPart): Deduction {
  const { store, refuse } = context;
  const { packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit } = parent;
  const from: Quantities = { packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit };
  if (exact(packages) === exact("1")) return { from, amounts: {} };

  const amounts: Amounts = {};
  const left: Amounts = {};
  for (const [measure, unit] of MEASURES) {
    if (!parent[measure] || !part[measure]) continue;
    if (part[unit] !== parent[unit]) refuse("unitsDiffer", 0);
    const rest = exact(parent[measure]) - exact(part[measure]);
    if (rest < 0n || (rest === 0n && measure === "packages")) refuse("partTooLarge", 0);
    amounts[measure] = part[measure];
    left[measure] = decimalOf(rest);
  }
  store.cargo.update(parent, left);
  return { from, amounts };
}

/** Adds the amounts back, so that the deductions of other splits stand. */
export function undoDeduction({ store }: Services, parent: Cargo, { from, amounts }: Deduction): void {
  for (const [measure, unit] of MEASURES) {
    const amount = amounts[measure];
    if (!amount) continue;
    const sum = exact(parent[measure]) + exact(amount);
    // The old value comes back as it was written, and also where a corrected unit makes the sum meaningless.
    const isAsBefore = sum === exact(from[measure]) || parent[unit] !== from[unit];
    store.cargo.update(parent, { [measure]: isAsBefore ? from[measure] : decimalOf(sum), [unit]: from[unit] });
  }
}
