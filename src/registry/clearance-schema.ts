import * as z from "zod";
import { schemaText } from "../language/catalogue/schemas.js";
import { worded } from "../yaml/schema-messages.js";
import { code, day, flag, minutes, placeCode, userCode, wildcard, wireText } from "./fields.js";

const decimal = (digits: number, decimals: number, example: string) =>
  z
    .string()
    .overwrite((text) => text.normalize("NFKC").replace(/,(?=\d{3})/g, ""))
    .regex(
      new RegExp(`^\\d{1,${digits}}${decimals ? `(\\.\\d{1,${decimals}})?` : ""}$`),
      worded(schemaText.decimal(digits, String(decimals || "no"), example)),
    );
const percent = z
  .string()
  .overwrite((text) => text.replace(/\s*[%％]$/, ""))
  .pipe(decimal(3, 4, "14 or 6.24"));

/** An entry without dates is always in force. */
const dated = { from: day.optional(), until: day.optional() };
export type Dated = z.infer<z.ZodObject<typeof dated>>;
const isInOrder = ({ from, until }: Dated): boolean => !from || !until || from <= until;
const DISORDER = worded(schemaText.period);

const dutyRate = z
  .strictObject({
    itemCode: z
      .string()
      .overwrite((text) => text.replace(/[.-]/g, ""))
      .regex(/^\d{0,9}$/, worded(schemaText.itemCode))
      .default(""),
    rate: percent,
    taxedInSmallLots: flag,
    ...dated,
  })
  .refine(isInOrder, DISORDER);

const internalTax = z
  .strictObject({
    type: z.string().regex(/^[BCE-Z][A-Z0-9]{0,9}$/, worded(schemaText.taxType)),
    rate: percent.default("0"),
    yenPerUnit: decimal(7, 4, "200").default("0"),
    ...dated,
  })
  .refine(isInOrder, DISORDER);

const exchangeRate = z
  .strictObject({
    currency: code(3, "USD"),
    yen: decimal(5, 4, "150.25").refine((text) => Number(text) > 0, worded(schemaText.rate)),
    per: z.enum(["1", "100"]).default("1"),
    ...dated,
  })
  .refine(isInOrder, DISORDER);

const direction = z.enum(["import", "export"]);

/** What a rule can ask about a declaration, and about one of its lines and B/Ls. */
const declarationClass = z.strictObject({
  class: z.enum(["1", "2", "3"]),
  papers: flag,
  direction: direction.optional(),
  declarant: userCode.optional(),
  bondedArea: placeCode.optional(),
  trader: wildcard.optional(),
  cargoNumber: wildcard.optional(),
  itemCode: wildcard.optional(),
  goods: wildcard.optional(),
  country: code(2, "KR").optional(),
  valueFrom: decimal(13, 0, "1000000").optional(),
});

const paymentFailure = z.strictObject({
  of: z.enum(["debit", "bankLink", "security"]),
  declarant: userCode.optional(),
  number: wildcard.optional(),
  amountFrom: decimal(13, 0, "1000000").optional(),
  times: decimal(3, 0, "1").transform(Number).optional(),
});

const trader = z.strictObject({
  name: wireText(70).default(""),
  corporateNumber: z
    .string()
    .regex(/^\d{13}(\d{4})?$/, worded(schemaText.corporateNumber))
    .transform((number) => number.padEnd(17, "0"))
    .optional(),
});

export const officerOnDeclaration = z.strictObject({
  on: z.literal("declaration"),
  direction: direction.optional(),
  class: z.enum(["2", "3"]).optional(),
  declarant: userCode.optional(),
  afterMinutes: minutes.default(0),
});

export const clearanceSections = {
  tariff: z.array(dutyRate).default([]),
  internalTaxes: z.array(internalTax).default([]),
  exchangeRates: z.array(exchangeRate).default([]),
  declarationClasses: z.array(declarationClass).default([]),
  paymentFailures: z.array(paymentFailure).default([]),
  traders: z.record(wireText(17), trader).default({}),
};
export type ClearanceSpec = z.infer<z.ZodObject<typeof clearanceSections>>;

export type DutyRate = z.infer<typeof dutyRate>;
export type InternalTax = z.infer<typeof internalTax>;
export type ExchangeRate = z.infer<typeof exchangeRate>;
export type Direction = z.infer<typeof direction>;
