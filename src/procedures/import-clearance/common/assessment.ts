import type { ImportLine, ImportParticulars } from "../../../generated/layouts.js";
import { CLEARANCE } from "../../../language/catalogue/clearance.js";
import type { InternalTax } from "../../../registry/clearance-schema.js";
import type { ImportAssessment } from "../../../store/import-clearance/import-declarations.js";
import type { Day } from "../../../time/stamp.js";
import {
  checkExchangeRates,
  checkLineValues,
  type ExchangeRates,
  exchangeRatesOn,
  inYen,
  LARGE_FROM,
  MOST_YEN,
  shareAmong,
} from "../../common/clearance/money.js";
import { exact } from "../../common/quantities.js";
import type { Context, Services } from "../../procedure.js";
import { kindOf } from "./kinds.js";
import { type RatedLine, taxCodeOf, untaxed, workOutTaxes } from "./taxes.js";

export type Registering = Omit<Context<"IDA" | "IDA01">, "input">;

const MOST_TAXES = 7;

/** Works out the value and the taxes at a day's rates. */
export function assess(context: Registering, particulars: ImportParticulars, day: Day): ImportAssessment {
  const { registry, refuse, note } = context;
  const exchangeRates = exchangeRatesOn(context, day, currenciesOf(particulars));
  checkExchangeRates(context, exchangeRates);
  const isTaxed = kindOf(particulars).tax !== "none";
  if (isTaxed && !hasValue(particulars)) refuse("priceMissing");
  const values = hasValue(particulars) ? lineValues(context, particulars, exchangeRates) : [];
  checkLineValues(context, particulars.largeOrSmall, values);
  const basis = { exchangeRates, rates: ratesOn(context, particulars, day) };
  if (!isTaxed) return { ...basis, lines: values.map(untaxed), taxes: [], taxTotal: "0" };

  const lines = particulars.lines.map((line, index): RatedLine => {
    const [duty, taxes] = [registry.rates.duty(line.itemCode, day), internalTaxes(context, line, day, index)];
    return { line, value: values[index] ?? 0n, duty, taxes };
  });
  const unlisted = lines.filter(({ duty }) => !duty.itemCode);
  const unlistedCodes = [...new Set(unlisted.map(({ line }) => line.itemCode))];
  if (unlisted[0]) note(CLEARANCE.defaultDuty(unlistedCodes, unlisted[0].duty.rate));
  const bearsDuty = ({ duty, value }: RatedLine): boolean => exact(duty.rate) > 0n || value >= LARGE_FROM;
  if (particulars.kind === "Y" && lines.some(bearsDuty)) refuse("notFreeOfDuty");

  const taxed = workOutTaxes(lines);
  if (taxed.taxes.length > MOST_TAXES) refuse("tooManyTaxes");
  const amounts = taxed.lines.flatMap(({ duty, taxes }) => [
    duty,
    ...taxes.flatMap(({ base, amount }) => [base, amount]),
  ]);
  if ([taxed.taxTotal, ...amounts].some((amount) => BigInt(amount) > MOST_YEN)) refuse("valueTooLarge");
  return { ...basis, ...taxed };
}

/** All the rates that these particulars meet on a day, as text to compare. */
export function ratesOn(context: Services, particulars: ImportParticulars, day: Day): string {
  const { rates } = context.registry;
  const lines = kindOf(particulars).tax === "none" ? [] : particulars.lines;
  const duties = lines.map(({ itemCode }) => Number(rates.duty(itemCode, day).rate));
  const types = new Set(lines.flatMap(({ taxes }) => taxes.map(({ type }) => type)));
  const taxes = [...types]
    .map((type) => rates.internalTax(type, day))
    .map((tax) => [Number(tax?.rate), Number(tax?.yenPerUnit)]);
  return JSON.stringify([exchangeRatesOn(context, day, currenciesOf(particulars)), duties, taxes]);
}

function currenciesOf(particulars: ImportParticulars): string[] {
  const { invoiceCurrency, freightCurrency, insuranceCurrency, adjustmentCurrency, lines } = particulars;
  return [
    invoiceCurrency,
    freightCurrency,
    insuranceCurrency,
    adjustmentCurrency,
    ...lines.map((line) => line.fobCurrency),
  ];
}

function hasValue({ invoiceAmount, adjustment, lines }: ImportParticulars): boolean {
  return Boolean(invoiceAmount || adjustment) || lines.every(({ customsValue }) => customsValue);
}

function lineValues(context: Registering, particulars: ImportParticulars, rates: ExchangeRates): bigint[] {
  const shares = particulars.lines.map(({ customsValue, fobCurrency, factor }) => ({
    own: customsValue ? inYen(rates, customsValue, fobCurrency) : undefined,
    factor,
  }));
  return shareAmong(context, customsValueOf(context, particulars, rates), particulars.factorTotal, shares);
}

/** CIF, with the adjustment: class SB is taken off, DP is the whole value, and any other is added. */
function customsValueOf({ refuse, note }: Registering, particulars: ImportParticulars, rates: ExchangeRates): bigint {
  const { adjustmentClass, adjustmentFormula } = particulars;
  const cif =
    inYen(rates, particulars.invoiceAmount, particulars.invoiceCurrency) +
    inYen(rates, particulars.freight, particulars.freightCurrency) +
    inYen(rates, particulars.insurance, particulars.insuranceCurrency);
  const adjustment = inYen(rates, particulars.adjustment, particulars.adjustmentCurrency);
  if (adjustmentFormula) note(CLEARANCE.formulaIgnored(adjustmentFormula));
  if (adjustmentClass === "DP" && particulars.adjustment) return adjustment;
  if (adjustmentClass !== "SB") return cif + adjustment;
  return adjustment > cif ? refuse("adjustmentTooLarge") : cif - adjustment;
}

function internalTaxes({ registry, refuse }: Registering, line: ImportLine, day: Day, index: number): InternalTax[] {
  const codes = line.taxes.map(({ type }) => taxCodeOf(type));
  return line.taxes.flatMap(({ type }, position) => {
    if (!type) return [];
    if (codes.indexOf(taxCodeOf(type)) < position) refuse("taxTwice", index, position);
    return registry.rates.internalTax(type, day) ?? refuse("taxTypeUnknown", index, position);
  });
}
