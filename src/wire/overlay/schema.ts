import * as z from "zod";
import { overlaySchemaText } from "../../language/catalogue/overlay.js";
import { worded } from "../../yaml/schema-messages.js";
import { illegalCharacter } from "../characters.js";
import { ITEM_CHECKS, MAX_DECIMALS } from "../layout/model.js";
import {
  attr,
  codeEntry,
  count,
  flag,
  pattern,
  positive,
  procedureCode,
  resultCode,
  system,
} from "../layout/schema.js";

const decimals = count.refine((value) => value <= MAX_DECIMALS, worded(overlaySchemaText.decimals(MAX_DECIMALS)));
const keyPath = z.string().regex(/^[a-z][A-Za-z0-9]*(\.[a-z][A-Za-z0-9]*)*$/, worded(overlaySchemaText.key));
const headerCode = (shape: RegExp, expected: string) =>
  z.string().refine((code) => shape.test(code) && !illegalCharacter(code, "an"), expected);

const tableItem = z
  .strictObject({
    no: positive,
    key: keyPath,
    name: z.string(),
    id: z.string().regex(/^[A-Z0-9_#]{1,4}$/, worded(overlaySchemaText.id)),
    attr,
    width: positive,
    decimals,
    required: flag,
    table: z.string(),
    codes: z.partialRecord(z.enum(ITEM_CHECKS), resultCode),
    note: z.string(),
  })
  .partial();

/** A row of a user's item table. What it leaves out stays as it is in the item that it binds to. */
export type TableItem = z.infer<typeof tableItem>;

export interface TableRepeat {
  readonly repeat: number;
  /** Names a repetition that is not ours. */
  readonly key?: string | undefined;
  readonly items: readonly TableEntry[];
}

export type TableEntry = TableItem | TableRepeat;

export const isRepeat = (entry: TableEntry): entry is TableRepeat => "items" in entry;

/** One object for both kinds of entry, so that a defect is reported for the kind that was meant. */
const tableEntry = tableItem
  .extend({ repeat: positive.optional(), items: z.lazy(() => itemTable).optional() })
  .refine(({ repeat, items }) => repeat || !items, worded(overlaySchemaText.repeatNeeded))
  .refine(
    ({ repeat: _repeat, key: _key, items, ...rest }) => !items || Object.keys(rest).length === 0,
    worded(overlaySchemaText.repetition),
  );

function toEntry(written: string | z.infer<typeof tableEntry>): TableEntry {
  if (typeof written === "string") return { key: written };
  const { repeat, items, ...item } = written;
  if (!repeat) return item;
  return items ? { repeat, key: item.key, items } : { repeat, items: [item] };
}

const itemTable: z.ZodType<TableEntry[]> = z
  .array(z.union([keyPath, tableEntry]))
  .min(1, worded(overlaySchemaText.items))
  .transform((entries) => entries.map(toEntry));

/** The user's result code, by the name of a rule or by our code. */
const renumbering = z
  .record(z.string(), z.union([resultCode, z.strictObject({ code: resultCode, text: z.string().optional() })]))
  .default({});
export type Renumbering = z.infer<typeof renumbering>;

/** Our items that the table is known to lack, although the centre would need them. They read as blank. */
const lacks = z.array(keyPath).default([]);

const anyFile = { $schema: z.string().optional() };
const anyLayout = { ...anyFile, name: z.string().optional(), title: z.string().optional() };

export const procedureOverlay = z.strictObject({
  code: procedureCode,
  ...anyLayout,
  system: system.optional(),
  items: itemTable.optional(),
  lacks,
  notice: itemTable.optional(),
  noticeCode: headerCode(/^\S{4,7}$/, worded(overlaySchemaText.noticeCode)).optional(),
  rules: renumbering,
});
export type ProcedureOverlay = z.infer<typeof procedureOverlay>;

export const outputOverlay = z.strictObject({
  code: z.string().regex(/^[A-Z0-9]{6,7}$/, worded(overlaySchemaText.layoutCode)),
  ...anyLayout,
  outputCode: headerCode(/^\S{7}$/, worded(overlaySchemaText.outputCode)).optional(),
  items: itemTable.optional(),
  lacks,
});
export type OutputOverlay = z.infer<typeof outputOverlay>;

export const commonOverlay = z.strictObject({
  ...anyFile,
  items: z.record(keyPath, z.strictObject({ width: positive, attr, decimals }).partial()).default({}),
  checks: renumbering,
  systemCodes: renumbering,
  rules: renumbering,
});
export type CommonOverlay = z.infer<typeof commonOverlay>;

export const codeTableOverlay = z.strictObject({
  ...anyFile,
  title: z.string().optional(),
  source: z.string().optional(),
  note: z.string().optional(),
  /** Drops our codes, which otherwise stay. */
  replace: flag.default(false),
  alsoAccepts: pattern.optional(),
  codes: z.record(z.string(), codeEntry),
});
export type CodeTableOverlay = z.infer<typeof codeTableOverlay>;
