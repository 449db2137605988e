import type { ImportLine, TaxTotals } from "../../../generated/layouts.js";
import type { DutyRate, InternalTax } from "../../../registry/clearance-schema.js";
import type { AssessedLine } from "../../../store/import-clearance/import-declarations.js";
import { cutTo, percentOf, product, sum } from "../../common/clearance/money.js";
import { groupBy } from "../../common/grouping.js";

/** A tax's code is the first letter of its types. */
const [DUTY, CONSUMPTION, LOCAL] = ["D", "F", "A"];
const NAMES: Readonly<Record<string, string>> = { D: "関税", F: "消費税", A: "地方消費税", L: "酒税", B: "たばこ税" };
const OTHER_TAX = "内国消費税";
const [LOCAL_PARTS, NATIONAL_PARTS] = [22n, 78n];
const SMALL_LOT = 10_000n;

export const taxCodeOf = (type: string): string => type.charAt(0);

/** A line of a declaration, with its customs value and the rates in force. */
export interface RatedLine {
  readonly line: ImportLine;
  readonly value: bigint;
  readonly duty: DutyRate;
  /** Of the types that the line names. */
  readonly taxes: readonly InternalTax[];
}

interface Levy {
  readonly type: string;
  readonly base: bigint;
  readonly rate: string;
  readonly amount: bigint;
}

/** Lines with the same code, origin and rates are taxed as one, under the first of them. */
export function workOutTaxes(lines: readonly RatedLine[]): TaxTotals & { lines: AssessedLine[] } {
  const isSmallLot = sum(lines.map(({ value }) => value)) <= SMALL_LOT;
  const numbered = lines.map((rated, index) => ({ ...rated, index }));
  const assessed: AssessedLine[] = [];
  const levies: Levy[] = [];
  for (const [first, ...others] of groupBy(numbered, mergingKey)) {
    const [duty, ...internal] = leviesOn(first, [first, ...others], isSmallLot && !first.duty.taxedInSmallLots);
    levies.push(duty, ...internal);
    assessed[first.index] = {
      ...untaxed(first.value),
      dutyBase: String(duty.base),
      dutyRate: duty.rate,
      duty: String(duty.amount),
      taxes: internal.map((levy) => ({ ...levy, base: String(levy.base), amount: String(levy.amount) })),
    };
    for (const { index, value } of others) assessed[index] = { ...untaxed(value), mergedInto: String(first.index + 1) };
  }
  return { lines: assessed, ...totalsOf(levies) };
}

export function untaxed(value: bigint): AssessedLine {
  return { mergedInto: "", customsValue: String(value), dutyBase: "", dutyRate: "", duty: "", taxes: [] };
}

function mergingKey({ line }: RatedLine): unknown[] {
  const taxes = line.taxes.map(({ type, relief, reliefAmount }) => [type, relief, Boolean(reliefAmount)]);
  const duty = [line.originCertificate, line.dutyRelief, Boolean(line.dutyReliefAmount)];
  return [line.itemCode, line.origin, duty, taxes];
}

/** Duty first, then the excises, since each joins the base of the consumption tax. */
function leviesOn(first: RatedLine, merged: readonly RatedLine[], isExempt: boolean): [Levy, ...Levy[]] {
  const total = (amountOf: (line: ImportLine) => bigint): bigint => sum(merged.map(({ line }) => amountOf(line)));
  const value = sum(merged.map((rated) => rated.value));
  const base = cutTo(1000n, value);
  const dutyRelief = total((line) => BigInt(line.dutyReliefAmount));
  const duty = isExempt ? 0n : relieved(percentOf(base, first.duty.rate), first.line.dutyRelief, dutyRelief);

  const levy = ({ type, rate, yenPerUnit }: InternalTax, taxable: bigint): Levy => {
    const position = first.line.taxes.findIndex((tax) => tax.type === type);
    const full = percentOf(cutTo(1000n, taxable), rate) + total((line) => product(line.quantity1, yenPerUnit));
    const relief = total((line) => BigInt(line.taxes[position]?.reliefAmount ?? 0));
    const amount =
      isExempt && isConsumption({ type }) ? 0n : relieved(full, first.line.taxes[position]?.relief, relief);
    const rates = [Number(rate) > 0 && `${rate}%`, Number(yenPerUnit) > 0 && `${yenPerUnit}/UNIT`].filter(Boolean);
    return { type, base: cutTo(1000n, taxable), rate: rates.join("+"), amount };
  };
  const withDuty = value + cutTo(100n, duty);
  const excises = first.taxes.filter((tax) => !isConsumption(tax)).map((tax) => levy(tax, withDuty));
  const withExcises = withDuty + sum(excises.map(({ amount }) => cutTo(100n, amount)));
  const consumption = first.taxes.filter(isConsumption).map((tax) => levy(tax, withExcises));
  const dutyRate = Number(first.duty.rate) > 0 ? `${first.duty.rate}%` : "FREE";
  return [{ type: DUTY, base, rate: dutyRate, amount: duty }, ...excises, ...consumption, ...consumption.map(localTax)];
}

const isConsumption = ({ type }: Pick<Levy, "type">): boolean => taxCodeOf(type) === CONSUMPTION;

function localTax({ type, amount }: Levy): Levy {
  const base = cutTo(100n, amount);
  const rate = `${LOCAL_PARTS}/${NATIONAL_PARTS}`;
  return { type: LOCAL + type.slice(1), base, rate, amount: (base * LOCAL_PARTS) / NATIONAL_PARTS };
}

/** A relief with an amount takes that much off, and one without exempts. */
function relieved(tax: bigint, code: string | undefined, relief: bigint): bigint {
  if (relief === 0n) return code ? 0n : tax;
  return tax > relief ? tax - relief : 0n;
}

/** The lines are added before the cut to 100 yen. */
function totalsOf(levies: readonly Levy[]): TaxTotals {
  const order = (taxCode: string): number => [CONSUMPTION, LOCAL].indexOf(taxCode) - Number(taxCode === DUTY);
  const byTax = groupBy(
    levies.filter(({ amount }) => amount > 0n),
    ({ type }) => taxCodeOf(type),
  );
  const taxes = byTax
    .map((lines) => [taxCodeOf(lines[0].type), lines] as const)
    .sort(([one], [other]) => order(one) - order(other))
    .map(([taxCode, lines]) => ({
      taxCode,
      taxName: NAMES[taxCode] ?? OTHER_TAX,
      total: String(cutTo(100n, sum(lines.map(({ amount }) => amount)))),
      lineCount: String(lines.length),
    }));
  return { taxes, taxTotal: String(sum(taxes.map(({ total }) => BigInt(total)))) };
}
