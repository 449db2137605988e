import * as z from "zod";
import { faultInjection } from "../centre/control/faults.js";
import { InputError } from "../errors/input-error.js";
import { libraryText } from "../language/catalogue/library.js";
import { schemaText } from "../language/catalogue/schemas.js";
import { about, joined, LANGUAGES } from "../language/text.js";
import { textOfIssue, worded } from "../yaml/schema-messages.js";
import type { CentreOptions } from "./types.js";

const text = z.string().optional();
const entries = z.record(z.string(), z.unknown());

export const centreOptions = z.strictObject({
  registry: z.union([z.string(), entries], worded(schemaText.pathOrEntries)).optional(),
  layouts: text,
  clock: text,
  language: z.enum(LANGUAGES).optional(),
  strict: z.boolean().optional(),
});

/** `code` and `bytes` are passed over, so that what was decoded can be encoded again. */
export const messageArgument = z.strictObject({
  header: z.record(z.string(), text),
  items: entries.default({}),
  lineCount: z.int().min(0).optional(),
  table: text,
  code: z.unknown().optional(),
  bytes: z.unknown().optional(),
});

export const faultArgument = faultInjection.refine(({ fault }) => fault !== "delay", {
  path: ["fault"],
  error: worded(schemaText.noDelay),
});

export const playOptions = z.strictObject({ until: text });

export const journalFilter = z.strictObject({
  after: z.int().optional(),
  sender: text,
  procedure: text,
  accepted: z.boolean().optional(),
  failed: z.boolean().optional(),
  resultCode: text,
});

/** Not every caller has a compiler, and a misspelt key would otherwise be dropped without a word. */
export function checked<Value>(schema: z.ZodType<Value>, value: unknown, name: string): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map((issue) => about([name, ...issue.path].join("."), textOfIssue(issue)));
  throw new InputError(joined(problems, "\n"));
}

/** Runs `work`, and words an error of the caller's in the language that the options ask for. */
export function speaking<Result>(options: Pick<CentreOptions, "language"> | null, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && options?.language === "ja") error.message = error.text.ja;
    throw error;
  }
}

export function checkedBytes(bytes: Uint8Array): Buffer {
  if (!ArrayBuffer.isView(bytes)) throw new InputError(libraryText.notBytes);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
