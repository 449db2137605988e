import type { RatesOfExchange } from "../../../generated/layouts.js";
import type { Day } from "../../../time/stamp.js";
import type { Checking, Services } from "../../procedure.js";
import { decimalOf, exact } from "../quantities.js";

const YEN = "JPY";
const ONE = exact("1");
const MOST_CURRENCIES = 3;
/** The most that an amount's item can show. */
export const MOST_YEN = 10n ** 13n - 1n;
/** A line from this value on makes a declaration large (大額). */
export const LARGE_FROM = 201_000n;

export const sum = (amounts: readonly bigint[]): bigint => amounts.reduce((total, amount) => total + amount, 0n);

/** Drops what is under a unit, such as 100 yen. */
export const cutTo = (unit: bigint, amount: bigint): bigint => amount - (amount % unit);

/** Drops fractions of a yen, as every product here does. */
export const times = (amount: bigint, factor: string): bigint => (amount * exact(factor)) / ONE;
export const percentOf = (amount: bigint, rate: string): bigint => (amount * exact(rate)) / (100n * ONE);
export const product = (one: string, other: string): bigint => (exact(one) * exact(other)) / (ONE * ONE);

export type ExchangeRates = RatesOfExchange["exchangeRates"];

/** Yen for one unit of each foreign currency among these. It is blank where the day has no rate. */
export function exchangeRatesOn({ registry }: Services, day: Day, currencies: readonly string[]): ExchangeRates {
  return [...new Set(currencies)]
    .filter((currency) => currency && currency !== YEN)
    .map((currency) => {
      const rate = registry.rates.exchange(currency, day);
      return { currency, yen: rate ? decimalOf(exact(rate.yen) / BigInt(rate.per)) : "" };
    });
}

export function checkExchangeRates(
  { refuse }: Checking<"noExchangeRate" | "tooManyCurrencies">,
  rates: ExchangeRates,
): void {
  if (rates.some(({ yen }) => !yen)) refuse("noExchangeRate");
  if (rates.length > MOST_CURRENCIES) refuse("tooManyCurrencies");
}

/** An amount without a currency is in yen. */
export function inYen(rates: ExchangeRates, amount: string, currency: string): bigint {
  return product(amount, rates.find((rate) => rate.currency === currency)?.yen ?? "1");
}

/** A line has a value of its own, or a factor by which it shares in the total. */
export interface Share {
  readonly own: bigint | undefined;
  readonly factor: string;
}

/**
 * Each line's value: total × factor ÷ sum of factors. Where that sum is not given, the lines with no value of their own
 * share what the others leave, and a single one needs no factor.
 */
export function shareAmong(
  { refuse }: Checking<"shareUnknown" | "sharesExceedTotal">,
  total: bigint,
  factorTotal: string,
  lines: readonly Share[],
): bigint[] {
  const sharing = lines.filter(({ own }) => own === undefined);
  const factors = sum(sharing.map(({ factor }) => exact(factor)));
  const rest = total - sum(lines.map(({ own = 0n }) => own));
  const [pool, divisor] = factorTotal ? [total, exact(factorTotal)] : [rest, factors];
  return lines.map(({ own, factor }, index) => {
    if (own !== undefined) return own;
    if (rest < 0n || factors > divisor) refuse("sharesExceedTotal");
    if (exact(factor) > 0n) return (pool * exact(factor)) / divisor;
    return sharing.length === 1 ? rest : refuse("shareUnknown", index);
  });
}

export function checkLineValues(
  { refuse }: Checking<"valueTooLarge" | "notSmallValue">,
  largeOrSmall: string,
  values: readonly bigint[],
): void {
  if (sum(values) > MOST_YEN) refuse("valueTooLarge");
  if (largeOrSmall === "S" && values.some((value) => value >= LARGE_FROM)) refuse("notSmallValue");
}

/** The position of the line that is worth most. */
export function mainLineOf(values: readonly bigint[]): number {
  return values.reduce((main, value, index) => (value > (values[main] ?? 0n) ? index : main), 0);
}
