import type { Centre } from "../../centre/centre.js";
import { type Explanation, explainOutput, explainResults } from "../../inspection/explanation.js";
import { type FrameView, type LineView, viewFrame } from "../../inspection/frame-view.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import type { Output } from "../../store/centre/outputs.js";
import { LINE_END } from "../../wire/characters.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { directionOf, illegalFields } from "../../wire/header.js";
import { occurrencesIn } from "../../wire/layout/item-ids.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { FIRST_BODY_LINE, linesOf } from "../../wire/layout/lines.js";
import { SUCCESS } from "../../wire/results.js";
import { tableOfLines } from "../../wire/table-fit.js";
import { type Reason, readReasons } from "../entry.js";

/** One error or warning that the centre gave, and where it lies in the message. */
export interface Problem extends Reason {
  /** Undefined for a defect that the result code had no slot left for. */
  readonly explanation: Explanation | undefined;
  /** The keys of the defective header fields. */
  readonly fields: readonly string[];
  readonly lines: readonly LineView[];
}

export interface Diagnosis {
  /** Undefined for work that the clock started. */
  readonly view: FrameView | undefined;
  readonly problems: readonly Problem[];
}

/** A system-wide code names no item, but most are about one field of the header. */
const FIELD_OF_RULE: Readonly<Record<string, string>> = {
  procedureUnknown: "procedure",
  userUnknown: "user",
  userBarred: "user",
  notEntitled: "user",
  idNumberUnknown: "idNumber",
  passwordWrong: "password",
  badLength: "length",
};

/** The problems are those that the centre gave at the time. Checking the message again only helps to place them. */
export function diagnose({ layouts, registry }: Centre, entry: JournalEntry, reply: Output | undefined): Diagnosis {
  const view = entry.message ? viewFrame(layouts, registry, frameOfEntry(layouts, entry)) : undefined;
  const slots = reply ? resultsOf(layouts, reply) : [];
  const checked = (view?.lines ?? []).flatMap((line) => line.findings.map(({ code }) => ({ code, line })));

  const problems = readReasons(entry).map((reason): Problem => {
    const { code, unit } = reason;
    if (unit !== undefined) {
      // A failed unit has no slot in the notice.
      const [explanation] = explainResults(layouts, entry.procedure, code);
      return {
        ...reason,
        explanation,
        fields: [],
        lines: view?.lines.filter(({ value }) => unit && value === unit) ?? [],
      };
    }
    const [explanation, found] = [takeFirst(slots, code), takeFirst(checked, code)];
    const [fields, pointed] =
      view && explanation ? [fieldsOf(view, explanation), linesAt(view, explanation)] : [[], []];
    return { ...reason, explanation, fields, lines: found ? [found.line] : pointed };
  });
  return { view, problems };
}

/** The journal keeps the lines as the centre read them, so they are not cut or measured again. */
function frameOfEntry(layouts: Layouts, { message, procedure }: JournalEntry): Frame {
  const [header = "", ...body] = message.slice(0, -LINE_END.length).split(LINE_END);
  const direction = directionOf(layouts, header);
  const today = direction === "input" ? layouts.procedure(procedure) : undefined;
  const layout = today && tableOfLines(layouts, today, body);
  return { direction, header, body, layout, line: 1, forgiven: [], defect: undefined, isWhole: true };
}

function resultsOf(layouts: Layouts, { bytes }: Output): Explanation[] {
  const [first] = readFrames(layouts, bytes).flatMap((frame) => explainOutput(layouts, frame));
  return first?.explanations.filter(({ code }) => code !== SUCCESS) ?? [];
}

/** Reasons, slots and findings come in the same order, so each is used once. */
function takeFirst<Coded extends { code: string }>(list: Coded[], code: string): Coded | undefined {
  const index = list.findIndex((coded) => coded.code === code);
  return index < 0 ? undefined : list.splice(index, 1)[0];
}

function fieldsOf({ fields }: FrameView, { rules }: Explanation): string[] {
  const defective = fields.filter(({ item, value }) =>
    rules.some(({ name }) => {
      if (name === "headerCharacter") return illegalFields([item], { [item.key]: value }).length > 0;
      if (name === "headerMalformed") return item.key === "system" && !item.values?.[value];
      return FIELD_OF_RULE[name] === item.key;
    }),
  );
  return defective.map(({ item }) => item.key);
}

/** A slot names an item and its outer occurrence. That may be several lines, or one that the message ends before. */
function linesAt({ frame, lines }: FrameView, { items, itemId, occurrence }: Explanation): LineView[] {
  const pointed = linesOf(frame.layout?.nodes ?? []).flatMap((slot, index): LineView[] => {
    const isNamed = items.some(({ path }) => path === slot.item.path);
    const wanted = isNamed ? occurrencesIn(slot.item, itemId ?? "", occurrence) : [];
    if (!isNamed || wanted.some((nth, depth) => slot.occurrences[depth] !== nth)) return [];
    const absent = { line: index + FIRST_BODY_LINE, slot, value: undefined, findings: [], results: [] };
    return [(index < frame.body.length && lines[index]) || absent];
  });
  const filled = pointed.filter(({ value }) => value);
  return filled.length > 0 ? filled : pointed.slice(0, 1);
}
