import * as z from "zod";
import { stubText } from "../../language/catalogue/stubs.js";
import { attr, count, positive, procedureCode } from "../../wire/layout/schema.js";
import { NO_ITEM, type Result } from "../../wire/results.js";
import { parsedBy } from "../../yaml/parsed-by.js";
import { worded } from "../../yaml/schema-messages.js";
import type { Wildcard } from "../matching.js";

const RESULT = /^(00000|[USREWMLA]\d{4})(?:-([A-Z0-9_]{1,4}) *(?:-(\d{1,4}))?)?$/;

/** Reads `E0012`, `S0003-KND` or a whole slot. */
export function parseResult(text: string): Result | undefined {
  const [, code, itemId = NO_ITEM, occurrence = 0] = RESULT.exec(text) ?? [];
  return code ? { code, itemId, occurrence: Number(occurrence) } : undefined;
}

const result = parsedBy(parseResult, worded(stubText.resultExpected));
const pattern = z.string().transform((text): Wildcard => text.split("*"));
const lineNumber = z.string().regex(/^([2-9]|[1-9]\d+)$/, worded(stubText.lineExpected));

const items = z.record(z.string(), z.unknown());
const line = z.union([
  z.string().transform((value) => ({ value })),
  z.strictObject({ value: z.string().default(""), width: positive.pipe(z.number().max(9999)), attr: attr.optional() }),
]);

const output = z
  .strictObject({
    code: z.string().regex(/^[*A-Z][A-Z0-9]{3,6}$/, worded(stubText.outputCodeExpected)),
    to: z.string(),
    class: z.enum(["R", "M", "C", "P", "T", "U", "F"]),
    subject: z.string(),
    items,
    lines: z.array(line),
    file: z.string(),
    afterMinutes: count.pipe(z.number().max(999_999)),
  })
  .partial();

/** A scripted answer, as a registry, a program or a request writes it. */
export const stubEntry = z.strictObject({
  procedure: procedureCode,
  user: z.string().optional(),
  match: z
    .strictObject({ items: z.record(z.string(), pattern), lines: z.record(lineNumber, pattern) })
    .partial()
    .optional(),
  times: positive.optional(),
  result: z.union([result.transform((one) => [one]), z.array(result).min(1)]).optional(),
  subject: z.string().optional(),
  notice: z.union([z.array(line), items]).optional(),
  outputs: z.array(output).default([]),
});
export type StubEntry = z.infer<typeof stubEntry>;
export type OutputEntry = z.infer<typeof output>;

export interface StubLine {
  readonly value: string;
  readonly width?: number | undefined;
  readonly attr?: z.infer<typeof attr> | undefined;
}

export interface StubOutput extends Omit<OutputEntry, "code" | "file" | "lines"> {
  readonly code: string;
  readonly lines?: readonly StubLine[] | undefined;
  /** The whole body of a recorded output. It and the subject are sent as they stand, with no placeholders. */
  readonly recorded?: readonly string[] | undefined;
}

/** An entry that has been checked, with its files read. It is plain data, so that the store can keep it. */
export interface Stub extends Omit<StubEntry, "result" | "outputs"> {
  readonly result: readonly Result[];
  readonly outputs: readonly StubOutput[];
}
