import type { Centre } from "../../centre/centre.js";
import { UNREADABLE } from "../../encoding/encodings.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { byteWidth, quote } from "../../wire/characters.js";
import { headerItems } from "../../wire/header.js";
import { padItem, readItem } from "../../wire/item.js";
import { FIRST_BODY_LINE, labelOf, linesOf } from "../../wire/layout/lines.js";
import type { ProcedureLayout } from "../../wire/layout/model.js";
import { readRecord } from "../../wire/record.js";
import { MASK } from "../../wire/secrets.js";
import { diagnose, type Problem } from "../message/diagnosis.js";
import { type Draft, headerField, openHeaderItems, SENDER_FIELD } from "./draft.js";
import { reviewDraft } from "./review.js";

/** A journalled message as a form can hold it. */
export interface Resend extends Draft {
  readonly entry: JournalEntry;
  /** Each way in which the form differs from the original. */
  readonly losses: readonly string[];
  /** Why the centre refused it, by field, where the checks as you type cannot tell. */
  readonly refusals: ReadonlyMap<string, string>;
}

/** A browser drops or changes these in a text box. */
const UNTYPABLE = /[\0\r\n]/g;
const WRITTEN_AFRESH = ["procedure", "user", "password", "length"];
const CURED_DEFECTS = {
  passwordWrong: "The original's password was wrong. The form sends the registry's.",
  badLength: "The original's length was wrong. The form writes the true one.",
  headerMalformed: "The original's header was malformed. The form writes a new one from what could be read.",
  encodingUnclear: "The original's encoding was unclear. Check the Japanese text.",
  notWireFormat: "The original's file was not in the wire format. The form writes that format.",
};

/** The form for a journal entry, or why there is none. */
export function resendOf(centre: Centre, entry: JournalEntry): Resend | string {
  const { layouts } = centre;
  const [reply] = centre.store.outputs.answering(entry.id);
  const { view, problems } = diagnose(centre, entry, reply);
  if (!view) return "It is work that fell due, and has no message.";
  const { direction, header, body } = view.frame;
  if (direction === "output") return "It is an output of the centre, not an input.";
  const layout = layouts.procedure(entry.procedure);
  if (!layout) return `Its procedure, ${quote(entry.procedure)}, has no layout.`;

  const parts = [readHeader(centre, header), readLines(layout, body)];
  const cured = Object.entries(CURED_DEFECTS).flatMap(([rule, loss]) =>
    layouts.sharedRule("systemCodes", rule).code === entry.resultCode ? loss : [],
  );
  const draft = { layout, fields: Object.fromEntries(parts.flatMap(({ fields }) => fields)) };
  const losses = [...cured, ...parts.flatMap((part) => part.losses)];
  return { ...draft, entry, losses, refusals: refusalsOf(centre, entry.accepted ? [] : problems, draft) };
}

interface Part {
  readonly fields: [name: string, value: string][];
  readonly losses: string[];
}

function readHeader({ layouts, registry }: Centre, line: string): Part {
  const items = headerItems(layouts, "input");
  const header = readRecord(items, line);
  const { user = "", idNumber = "" } = header;
  // Left blank, the ID number follows the sender. A misshapen header has it masked.
  if (idNumber === registry.users.get(user)?.idNumbers[0] || idNumber.includes(MASK)) header.idNumber = "";

  const open = openHeaderItems(layouts);
  const part: Part = { fields: [[SENDER_FIELD, user.replace(UNTYPABLE, UNREADABLE)]], losses: [] };
  for (const item of items.filter(({ key }) => !WRITTEN_AFRESH.includes(key))) {
    const value = header[item.key] ?? "";
    const place = `The header's ${item.key} (${item.name})`;
    if (open.includes(item)) addField(part, headerField(item.key), value, place);
    else if (value) part.losses.push(`${place} was not blank. The form sends it blank.`);
  }
  return part;
}

function readLines(layout: ProcedureLayout, body: readonly string[]): Part {
  const slots = linesOf(layout.nodes);
  const part: Part = { fields: [], losses: [] };
  for (const [index, slot] of slots.slice(0, body.length).entries()) {
    const [{ item }, line = ""] = [slot, body[index]];
    const value = readItem(item, line);
    const place = `Line ${index + FIRST_BODY_LINE} (${item.name})`;
    addField(part, labelOf(slot), value, place);
    if (item.secretFrom !== undefined && value[item.secretFrom] === MASK) {
      part.losses.push(`${place} held a password, which the journal does not keep. The form sends the registry's.`);
    }
    const isPaddingWrong = byteWidth(line) > item.width || (item.attr === "n" && value && line.endsWith(" "));
    if (isPaddingWrong && line !== padItem(item, value)) {
      part.losses.push(`${place} was padded wrongly. The form pads it as the layout says.`);
    }
  }
  if (body.length > slots.length) {
    const first = slots.length + FIRST_BODY_LINE;
    part.losses.push(`The layout has no place for what stood from line ${first} on. The form leaves it out.`);
  }
  return part;
}

function addField({ fields, losses }: Part, name: string, value: string, place: string): void {
  const shown = value.replace(UNTYPABLE, UNREADABLE);
  fields.push([name, shown]);
  if (shown.includes(UNREADABLE))
    losses.push(`${place} held bytes that a form cannot show. ${UNREADABLE} stands for them.`);
}

function refusalsOf(centre: Centre, problems: readonly Problem[], draft: Draft): Map<string, string> {
  const live = new Set(reviewDraft(centre, draft).remarks.map(({ field, code }) => `${field} ${code}`));
  const refusals = problems.flatMap(({ code, text, lines }) =>
    lines
      .flatMap(({ slot }) => (slot ? labelOf(slot) : []))
      .filter((field) => !live.has(`${field} ${code}`))
      .map((field) => [field, `${code} ${text}`] as const),
  );
  return new Map(refusals);
}
