import type { Charges, Transit } from "../../generated/layouts.js";
import type { Checking } from "../procedure.js";

/** The checks between the items that describe a B/L, wherever it is entered. */
export function checkCargoItems(
  context: Checking<"transitWithoutDestination" | "yenWithDecimals">,
  items: Charges & Transit,
  index?: number,
): void {
  checkYenAmounts(context, items, index);
  checkTransit(context, items, index);
}

export function checkYenAmounts({ refuse }: Checking<"yenWithDecimals">, items: Charges, index?: number): void {
  const isYenWithDecimals = (amount: string, currency: string): boolean => currency === "JPY" && amount.includes(".");
  if (isYenWithDecimals(items.freight, items.freightCurrency) || isYenWithDecimals(items.value, items.valueCurrency)) {
    refuse("yenWithDecimals", index);
  }
}

export function checkTransit({ refuse }: Checking<"transitWithoutDestination">, items: Transit, index?: number): void {
  if (items.transitStart && !items.transitDestination) refuse("transitWithoutDestination", index);
}
