import * as z from "zod";
import { schemaText } from "../../language/catalogue/schemas.js";
import { worded } from "../../yaml/schema-messages.js";
import { ITEM_CHECKS, MESSAGE_CHECKS, REFERENTS } from "./model.js";

export const count = z.string().regex(/^\d+$/, worded(schemaText.wholeNumber)).transform(Number);
export const positive = count.refine((value) => value > 0, worded(schemaText.positive));
export const flag = z.stringbool();
const key = z.string().regex(/^[a-z][A-Za-z0-9]*$/, worded(schemaText.key));
const source = z.enum(["published", "observed", "project"]);
export const attr = z.enum(["an", "n", "sn", "j"]);
export const system = z.enum(["sea", "air", "common"]);
export const procedureCode = z.string().regex(/^[A-Z0-9]{3,5}$/, worded(schemaText.procedureCode));
export const resultCode = z.string().regex(/^[USREWMLA]\d{4}$/, worded(schemaText.resultCode));
/** A sentence for people, as `{ en, ja }`. A plain string stands for both. */
const prose = z.union([z.string(), z.strictObject({ en: z.string(), ja: z.string() })]);
const conditions = z.record(key, z.union([z.enum(["filled", "blank"]), z.array(z.string())]));
export const pattern = z.string().refine(isPattern, worded(schemaText.pattern));

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

/** What may be said of an item, a group or a block wherever it is defined or used. */
const settings = z
  .strictObject({
    no: positive,
    key,
    name: z.string(),
    id: z.string().regex(/^(?=.{1,4}$)[A-Z0-9]*#*$/, worded(schemaText.itemId)),
    attr,
    width: positive,
    decimals: count,
    required: flag,
    when: conditions,
    blankWhen: conditions,
    values: z.record(z.string(), prose),
    table: z.string(),
    format: z.enum(["date", "time", "offset", "identifier"]),
    pattern,
    unique: flag,
    secretFrom: count,
    refersTo: z.enum(REFERENTS),
    codes: z.partialRecord(z.enum(ITEM_CHECKS), resultCode),
    note: prose,
    repeat: positive,
    min: count,
  })
  .partial();

export type NodeSettings = z.infer<typeof settings>;
export interface NodeSpec extends NodeSettings {
  use?: string | undefined;
  include?: string | undefined;
  group?: string | undefined;
  items?: (string | NodeSpec)[] | undefined;
  set?: Record<string, NodeSettings> | undefined;
  omit?: string[] | undefined;
  /** Set by an overlay, never by a file. */
  overlaid?: boolean | undefined;
}

const nodes: z.ZodType<(string | NodeSpec)[]> = z.array(
  z.union([
    z.string(),
    settings.extend({
      use: key.optional(),
      include: key.optional(),
      group: key.optional(),
      items: z.lazy(() => nodes).optional(),
      set: z.record(key, settings).optional(),
      omit: z.array(key).optional(),
    }),
  ]),
);

const rule = z
  .strictObject({
    code: resultCode,
    item: z.union([z.string(), z.array(z.string())]),
    clause: z.string(),
    formerly: z.array(z.string()),
    source,
    text: prose,
  })
  .partial();
export interface RuleSpec extends z.infer<typeof rule> {
  /** Set by an overlay, never by a file. */
  users?: { code: string; text?: string };
}

const declaredOutput = z.strictObject({ layout: z.string(), to: prose, when: prose, deferred: flag }).partial();

export const commonFile = z.strictObject({
  items: z.record(key, settings).default({}),
  blocks: z.record(key, nodes).default({}),
  rules: z.record(key, rule).default({}),
  outputs: z.record(key, declaredOutput).default({}),
  checks: z.record(key, rule).default({}),
  systemCodes: z.record(key, rule).default({}),
});
export type CommonSpec = z.infer<typeof commonFile>;

const earlierTable = z.strictObject({
  release: z.string(),
  items: nodes,
  subject: z.array(z.string()).optional(),
  rules: z.record(key, rule.pick({ item: true })).default({}),
});

export const procedureFile = z.strictObject({
  code: procedureCode,
  name: z.string(),
  title: z.string(),
  area: z.string(),
  system: system.default("sea"),
  airToo: flag.default(false),
  fidelity: z.enum(["specified", "described", "supporting"]),
  source,
  summary: prose,
  choices: z.array(prose).default([]),
  senders: z.array(z.string()).min(1),
  subject: z.array(z.string()).default([]),
  items: nodes,
  earlier: z.array(earlierTable).default([]),
  addedLater: z.array(key).default([]),
  since: z.string().optional(),
  notice: nodes.default([]),
  refusal: key.optional(),
  codes: z.partialRecord(z.enum(MESSAGE_CHECKS), resultCode).default({}),
  rules: z.record(key, rule).default({}),
  outputs: z.record(key, declaredOutput).default({}),
});
export type ProcedureSpec = z.infer<typeof procedureFile>;

export const outputFile = z.strictObject({
  code: z.string().regex(/^[A-Z0-9]{6}$/, worded(schemaText.layoutCode)),
  branch: z.string().length(1).default("0"),
  otherCodes: z.record(z.string().regex(/^[A-Z0-9]{7}$/, worded(schemaText.outputCode)), source).default({}),
  name: z.string(),
  title: z.string(),
  source,
  itemSource: source.optional(),
  class: z.enum(["R", "M", "C", "P", "T", "U", "F"]),
  subject: z.array(z.string()).default([]),
  note: prose.optional(),
  items: nodes,
  addedLater: z.array(key).default([]),
  since: z.string().optional(),
});
export type OutputSpec = z.infer<typeof outputFile>;

/** A code's name alone, or its name with further properties. */
export const codeEntry = z.union([
  z.string().transform((name) => ({ name })),
  z.object({ name: z.string() }).catchall(z.string()),
]);

export const codeTableFile = z.strictObject({
  title: prose,
  source,
  note: prose.optional(),
  alsoAccepts: pattern.optional(),
  list: z.string().optional(),
  codes: z.record(z.string(), codeEntry),
});
