import { MAX_DECIMALS } from "../../wire/layout/model.js";
import type { Services } from "../procedure.js";

/** A decimal as a whole number of hundred-millionths. Blank is 0. */
export function exact(decimal: string): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(MAX_DECIMALS, "0").slice(0, MAX_DECIMALS));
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
