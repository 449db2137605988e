import { MAX_DECIMALS } from "../../wire/layout/model.js";
import type { Services } from "../procedure.js";

/** A decimal as a whole number of hundred-millionths. Blank is 0. */
export function exact(decimal: string): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(MAX_DECIMALS, "0").slice(0, MAX_DECIMALS));
}

type Quantities = Record<"packages" | "packageUnit" | "grossWeight" | "weightUnit" | "volume" | "volumeUnit", string>;

/** By value, so that 1000.000 is no change of 1000. */
export function haveSameQuantities(one: Quantities, other: Quantities): boolean {
  return (
    (["packages", "grossWeight", "volume"] as const).every((key) => exact(one[key]) === exact(other[key])) &&
    (["packageUnit", "weightUnit", "volumeUnit"] as const).every((key) => one[key] === other[key])
  );
}

/** A weight on one scale, whatever its unit. It serves only to add and compare. */
export function comparableWeight({ registry }: Services, weight: string, unit: string): bigint {
  return exact(weight) * exact(registry.entry("weightUnits", unit)?.kilograms ?? "1");
}

/** The shortest decimal for what `exact` gave, which must not be negative. */
export function decimalOf(amount: bigint): string {
  const digits = String(amount).padStart(MAX_DECIMALS + 1, "0");
  return `${digits.slice(0, -MAX_DECIMALS)}.${digits.slice(-MAX_DECIMALS)}`.replace(/\.?0*$/, "");
}
