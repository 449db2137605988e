import type { Warn } from "../procedure.js";

export const [EMPTY, FULL] = ["4", "5"];
export const OUTSIDE_CONVENTION = "3";
export const MAX_BILLS_PER_CONTAINER = 100;

/** ISO 6346 counts letters from 10, and passes over the multiples of 11. */
const VALUES = "0123456789A?BCDEFGHIJK?LMNOPQRSTU?VWXYZ";

export function iso6346CheckDigit(body: string): string {
  const sum = [...body].reduce((total, character, place) => total + VALUES.indexOf(character) * 2 ** place, 0);
  return String((sum % 11) % 10);
}

function isIso6346(number: string): boolean {
  return /^[A-Z]{4}\d{7}$/.test(number) && number.endsWith(iso6346CheckDigit(number.slice(0, -1)));
}

/** A number that starts with four letters should be an ISO one, whatever its length. Others are not checked. */
export function warnOfCheckDigit(
  { warn }: { warn: Warn<"checkDigit"> },
  containerNumber: string,
  index?: number,
): void {
  if (/^[A-Z]{4}/.test(containerNumber) && !isIso6346(containerNumber)) warn("checkDigit", index);
}
