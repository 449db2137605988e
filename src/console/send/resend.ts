import type { Centre } from "../../centre/centre.js";
import { UNREADABLE } from "../../encoding/encodings.js";
import { centreText } from "../../language/catalogue/centre.js";
import { curedText, fillingText } from "../../language/catalogue/console/send.js";
import { phrase, type Text } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { byteWidth, quote } from "../../wire/characters.js";
import { headerItems } from "../../wire/header.js";
import { padItem, readItem } from "../../wire/item.js";
import { FIRST_BODY_LINE, labelOf, linesOf } from "../../wire/layout/lines.js";
import type { ProcedureLayout } from "../../wire/layout/model.js";
import { readRecord } from "../../wire/record.js";
import { MASK } from "../../wire/secrets.js";
import { tableOfLines } from "../../wire/table-fit.js";
import { diagnose, type Problem } from "../message/diagnosis.js";
import { type Draft, headerField, openHeaderItems, SENDER_FIELD } from "./draft.js";
import { reviewDraft } from "./review.js";

/** A journalled message as a form can hold it. */
export interface Resend extends Draft {
  /** Each way in which the form differs from the original. */
  readonly losses: readonly Text[];
  /** Why the centre refused it, by field, where the checks as you type cannot tell. */
  readonly refusals: ReadonlyMap<string, Text>;
}

/** A browser drops or changes these in a text box. */
const UNTYPABLE = /[\0\r\n]/g;
const WRITTEN_AFRESH = ["procedure", "user", "password", "length"];

/** The form for a journal entry, or why there is none. */
export function resendOf(centre: Centre, entry: JournalEntry): Resend | Text {
  const { layouts } = centre;
  const [reply] = centre.store.outputs.answering(entry.id);
  const { view, problems } = diagnose(centre, entry, reply);
  if (!view) return fillingText.fellDue;
  const { direction, header, body } = view.frame;
  if (direction === "output") return centreText.notAnInput;
  const layout = layouts.procedure(entry.procedure);
  if (!layout) return fillingText.noLayout(quote(entry.procedure));

  const readBy = tableOfLines(layouts, layout, body);
  const parts = [readHeader(centre, header), readLines(readBy, layout, body)];
  const cured = Object.entries(curedText).flatMap(([rule, loss]) =>
    layouts.sharedRule("systemCodes", rule).code === entry.resultCode ? loss : [],
  );
  const draft = { layout, fields: Object.fromEntries(parts.flatMap(({ fields }) => fields)) };
  const earlier = readBy.release ? [fillingText.earlierTable(readBy.release)] : [];
  const losses = [...cured, ...earlier, ...parts.flatMap((part) => part.losses)];
  return { ...draft, losses, refusals: refusalsOf(centre, entry.accepted ? [] : problems, draft) };
}

interface Reading {
  readonly fields: [name: string, value: string][];
  readonly losses: Text[];
}

function readHeader({ layouts, registry }: Centre, line: string): Reading {
  const items = headerItems(layouts, "input");
  const header = readRecord(items, line);
  const { user = "", idNumber = "" } = header;
  // Left blank, the ID number follows the sender. A misshapen header has it masked.
  if (idNumber === registry.users.get(user)?.idNumbers[0] || idNumber.includes(MASK)) header.idNumber = "";

  const open = openHeaderItems(layouts);
  const part: Reading = { fields: [[SENDER_FIELD, user.replace(UNTYPABLE, UNREADABLE)]], losses: [] };
  for (const item of items.filter(({ key }) => !WRITTEN_AFRESH.includes(key))) {
    const value = header[item.key] ?? "";
    const place = fillingText.inHeader(item.key, item.name);
    if (open.includes(item)) addField(part, headerField(item.key), value, place);
    else if (value) part.losses.push(fillingText.notBlank(place));
  }
  return part;
}

function readLines(readBy: ProcedureLayout, today: ProcedureLayout, body: readonly string[]): Reading {
  const [slots, boxes] = [linesOf(readBy.nodes), new Set(linesOf(today.nodes).map(labelOf))];
  const part: Reading = { fields: [], losses: [] };
  for (const [index, slot] of slots.slice(0, body.length).entries()) {
    const [{ item }, line = ""] = [slot, body[index]];
    const value = readItem(item, line);
    const place = fillingText.onLine(index + FIRST_BODY_LINE, item.name);
    // What an earlier table had once may repeat today.
    const box = [labelOf(slot), `${labelOf(slot)}[1]`].find((name) => boxes.has(name));
    if (box) addField(part, box, value, place);
    else if (value) part.losses.push(fillingText.noPlace(place));
    if (item.secretFrom !== undefined && value[item.secretFrom] === MASK) {
      part.losses.push(fillingText.password(place));
    }
    const isPaddingWrong = byteWidth(line) > item.width || (item.attr === "n" && value && line.endsWith(" "));
    if (isPaddingWrong && line !== padItem(item, value)) {
      part.losses.push(fillingText.padding(place));
    }
  }
  if (body.length > slots.length) {
    const first = slots.length + FIRST_BODY_LINE;
    part.losses.push(fillingText.surplus(first));
  }
  return part;
}

function addField({ fields, losses }: Reading, name: string, value: string, place: Text): void {
  const shown = value.replace(UNTYPABLE, UNREADABLE);
  fields.push([name, shown]);
  if (shown.includes(UNREADABLE)) losses.push(fillingText.unreadable(place, UNREADABLE));
}

function refusalsOf(centre: Centre, problems: readonly Problem[], draft: Draft): Map<string, Text> {
  const live = new Set(reviewDraft(centre, draft).remarks.map(({ field, code }) => `${field} ${code}`));
  const refusals = problems.flatMap(({ code, text, lines }) =>
    lines
      .flatMap(({ slot }) => (slot ? labelOf(slot) : []))
      .filter((field) => !live.has(`${field} ${code}`))
      .map((field) => [field, phrase`${code} ${text}`] as const),
  );
  return new Map(refusals);
}
