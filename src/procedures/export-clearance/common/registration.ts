import type { ExportParticulars } from "../../../generated/layouts.js";
import type { Content } from "../../../store/common/declarations.js";
import type { ExportAssessment, ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { type Day, dayOf } from "../../../time/stamp.js";
import { nextNumber } from "../../common/clearance/life-cycle.js";
import {
  checkExchangeRates,
  checkLineValues,
  type ExchangeRates,
  exchangeRatesOn,
  inYen,
  shareAmong,
} from "../../common/clearance/money.js";
import { officeOf } from "../../common/clearance/office.js";
import { checkPort } from "../../common/clearance/values.js";
import type { Context, Services } from "../../procedure.js";
import { exportValues } from "./documents.js";

export type ExportContent = Content<ExportParticulars, ExportAssessment>;
type Registering = Omit<Context<"EDA" | "EDA01" | "EAA">, "input">;

const ORDINARY = "E";

/** Checks what has been sent, and works out its value at a day's rates. */
export function contentOf(
  context: Registering,
  entered: ExportParticulars,
  declarationNumber: string,
  day: Day,
): ExportContent {
  const { sender, pick } = context;
  const particulars = pick("exportParticulars", { ...entered, kind: entered.kind || ORDINARY });
  checkPort(context, particulars.loadingPort);
  const exchangeRates = ratesOn(context, particulars, day);
  checkExchangeRates(context, exchangeRates);
  const values = lineValues(context, particulars, exchangeRates);
  checkLineValues(context, particulars.largeOrSmall, values);
  const assessment = { exchangeRates, values: values.map(String) };
  return { declarationNumber, registrant: sender.code, specialist: "", particulars, assessment };
}

export function ratesOn(
  context: Services,
  { invoiceCurrency, fobCurrency, lines }: ExportParticulars,
  day: Day,
): ExchangeRates {
  return exchangeRatesOn(context, day, [invoiceCurrency, fobCurrency, ...lines.map((line) => line.priceCurrency)]);
}

/** The columns that follow from a registration or a change. */
export function columnsOf(
  context: Services,
  content: ExportContent,
  system: ExportDeclaration["system"],
): ExportContent & Partial<ExportDeclaration> {
  const { kind, bondedArea, exportNumber, awbNumber } = content.particulars;
  const cargoNumber = system === "air" ? awbNumber || exportNumber : exportNumber;
  return {
    ...content,
    kind,
    bondedArea,
    cargoNumber,
    customsOffice: officeOf(context, content.particulars).code,
    change: {},
  };
}

/** Keeps a change beside its declaration, under the next branch and at the rates of the day of declaration. */
export function registerChange(
  context: Omit<Context<"EDA01" | "EAA">, "input">,
  declaration: ExportDeclaration,
  entered: ExportParticulars,
): ExportContent {
  const { sender, store, send } = context;
  const change = contentOf(context, entered, nextNumber(context, declaration), dayOf(declaration.declaredAt));
  store.exportDeclarations.update(declaration, { change });
  send.exportInputCopy(
    sender.code,
    exportValues(context, { ...declaration, ...columnsOf(context, change, declaration.system) }),
  );
  return change;
}

function lineValues(context: Registering, particulars: ExportParticulars, rates: ExchangeRates): bigint[] {
  const { fobAmount, fobCurrency, invoiceAmount, invoiceCurrency, factorTotal, lines } = particulars;
  const shares = lines.map(({ price, priceCurrency, factor }) => ({
    own: price ? inYen(rates, price, priceCurrency) : undefined,
    factor,
  }));
  if (!fobAmount && !invoiceAmount && shares.some(({ own }) => own === undefined)) return [];
  const total = fobAmount ? inYen(rates, fobAmount, fobCurrency) : inYen(rates, invoiceAmount, invoiceCurrency);
  return shareAmong(context, total, factorTotal, shares);
}
