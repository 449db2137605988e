import * as z from "zod";
import type { Centre } from "../../centre/centre.js";
import { withPasswords } from "../../centre/credentials.js";
import { BYTE_ORDER_MARK, encodeEucJp } from "../../encoding/encodings.js";
import { sendText } from "../../language/catalogue/console/send.js";
import { illegalCharacter } from "../../wire/characters.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readFrame } from "../../wire/frames/read-frames.js";
import { bodyText, headerItems, headerLine, SYSTEM_IDENTIFIERS } from "../../wire/header.js";
import { padItem } from "../../wire/item.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { labelOf, lineCount, linesOf } from "../../wire/layout/lines.js";
import type { Item, ProcedureLayout } from "../../wire/layout/model.js";
import { MASK } from "../../wire/secrets.js";
import { isBlank } from "../../wire/values.js";
import { worded } from "../../yaml/schema-messages.js";

/** What the controls of a form hold, by name: an item's is its label, such as `containers.seals[2][1]`. */
export const formFields = z.record(z.string(), z.string().regex(/^[^\r\n]*$/, worded(sendText.oneLine)));

/** A message in the making. It may be as defective as its author likes. */
export interface Draft {
  readonly layout: ProcedureLayout;
  readonly fields: Readonly<Record<string, string>>;
}

const OPEN_HEADER_KEYS = ["control", "idNumber", "messageTag", "inputId", "indexTag", "system"];

export const headerField = (key: string): string => `header:${key}`;
export const SENDER_FIELD = headerField("user");

/** The fields of the header that the form offers besides the sender. */
export function openHeaderItems(layouts: Layouts): Item[] {
  return headerItems(layouts, "input").filter(({ key }) => OPEN_HEADER_KEYS.includes(key));
}

export function blankDraft(layout: ProcedureLayout, sender: string): Draft {
  return { layout, fields: { [SENDER_FIELD]: sender, [headerField("system")]: SYSTEM_IDENTIFIERS[layout.system] } };
}

/** Adds items by their keys. Those for which the draft has no place, as a user's table may not, are left out. */
export function withValues({ layout, fields }: Draft, items: object): Draft {
  const values = new Map(labelled(items, "", ""));
  const known = linesOf(layout.nodes)
    .map(labelOf)
    .filter((name) => values.has(name));
  return { layout, fields: { ...fields, ...Object.fromEntries(known.map((name) => [name, values.get(name) ?? ""])) } };
}

function labelled(value: unknown, path: string, occurrences: string): [name: string, value: string][] {
  if (Array.isArray(value)) return value.flatMap((one, index) => labelled(one, path, `${occurrences}[${index + 1}]`));
  if (typeof value !== "object") return [[path + occurrences, String(value)]];
  return Object.entries(value ?? {}).flatMap(([key, one]) => labelled(one, path ? `${path}.${key}` : key, occurrences));
}

/** The names under which a draft holds text for which its layout has no place. */
export function strayFields(layouts: Layouts, { layout, fields }: Draft): string[] {
  const header = openHeaderItems(layouts).map(({ key }) => headerField(key));
  const known = new Set([SENDER_FIELD, ...header, ...linesOf(layout.nodes).map(labelOf)]);
  return Object.keys(fields).filter((name) => !known.has(name));
}

interface WireFile {
  readonly bytes: Buffer;
  readonly isUnicode: boolean;
}

/** The draft as a file, with a mask for the sender's password. It throws an `EncodingError` for a header that cannot be written. */
export function fileOfDraft(centre: Centre, draft: Draft): WireFile {
  const body = bodyOf(draft);
  const header = headerLine(headerItems(centre.layouts, "input"), headerOf(centre, draft), bodyText(body));
  return fileOfLines([header, ...body]);
}

/** Text that EUC-JP cannot hold makes it a UTF-8 file, so that the centre gets to refuse the very character. */
export function fileOfLines(lines: readonly string[]): WireFile {
  const text = bodyText(lines);
  const isUnicode = lines.some((line) => illegalCharacter(line, "j"));
  return { bytes: isUnicode ? Buffer.from(BYTE_ORDER_MARK + text) : encodeEucJp(text), isUnicode };
}

/** The draft as the centre would read its file, with the registry's passwords in place of the masks. */
export function frameOfDraft(centre: Centre, draft: Draft): Frame {
  const { layouts, registry } = centre;
  const { bytes, isUnicode } = fileOfDraft(centre, draft);
  const piece = isUnicode
    ? ({ bytes: bytes.subarray(Buffer.byteLength(BYTE_ORDER_MARK)), unicode: "UTF-8" } as const)
    : { bytes, unicode: undefined };
  return withPasswords(layouts, registry, readFrame(layouts, { ...piece, line: 1, hasMark: isUnicode }));
}

function headerOf({ layouts, registry }: Centre, { layout, fields }: Draft): object {
  const typed = Object.fromEntries(openHeaderItems(layouts).map(({ key }) => [key, fields[headerField(key)]]));
  const user = fields[SENDER_FIELD] ?? "";
  const idNumber = typed.idNumber || registry.users.get(user)?.idNumbers[0];
  const passwordWidth = headerItems(layouts, "input").find(({ key }) => key === "password")?.width ?? 0;
  return { ...typed, procedure: layout.code, user, idNumber, password: MASK.repeat(passwordWidth) };
}

/** Unlike `writeBody`, this lets a value overflow its item. */
function bodyOf({ layout, fields }: Draft): string[] {
  const slots = linesOf(layout.nodes);
  const values = slots.map((slot) => fields[labelOf(slot)] ?? "");
  const closing = layout.nodes.at(-1);
  let end = slots.length;
  if (closing?.kind === "repeat") {
    const [start, step] = [end - lineCount(closing), lineCount(closing.of)];
    while (end > start && isBlank(values.slice(end - step, end))) end -= step;
  }
  return slots.slice(0, end).map(({ item }, index) => padItem(item, values[index] ?? ""));
}
