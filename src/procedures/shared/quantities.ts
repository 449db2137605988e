import type { Services } from "../procedure.js";

/** Enough for a pound in kilograms, so that no quantity is ever rounded. */
const DECIMALS = 8;

/** A decimal as a whole number of hundred-millionths. Blank is 0. */
export function exact(decimal: string): bigint {
  const [whole = "", fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(DECIMALS, "0").slice(0, DECIMALS));
}

/** A weight on one scale, whatever its unit. It serves only to add and compare. */
export function comparableWeight({ registry }: Services, weight: string, unit: string): bigint {
  return exact(weight) * exact(registry.entry("weightUnits", unit)?.kilograms ?? "1");
}

/** The shortest decimal for what `exact` gave, which must not be negative. */
export function decimalOf(amount: bigint): string {
  const digits = String(amount).padStart(DECIMALS + 1, "0");
  return `${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`.replace(/\.?0*$/, "");
}
