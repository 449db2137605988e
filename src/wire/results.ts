import { checkText } from "../language/catalogue/wire/checks.js";
import { joined, type Prose, phrase, type Text } from "../language/text.js";
import { memoize } from "../runtime/memoize.js";
import { quote } from "./characters.js";
import type { Layouts } from "./layout/layouts.js";
import { itemsOf } from "./layout/lines.js";
import type { Item } from "./layout/model.js";
import { readRecord, recordWidth, writeRecord, zeroPadded } from "./record.js";
import { maskItem } from "./secrets.js";

export const SUCCESS = "00000";
export const NO_ITEM = "0000";

/** One slot of the result code (処理結果コード). */
export interface Result {
  readonly code: string;
  readonly itemId: string;
  /** Counts from 1 in the outer repetition; 0 outside any. */
  readonly occurrence: number;
}

/** A result, with all that is needed to explain it. */
export interface Finding extends Result {
  readonly text: Prose;
  /** The number of the unit of internal processing that has failed, if the message itself has not. */
  readonly unit?: string | undefined;
  readonly item?: Item | undefined;
  readonly value?: string | undefined;
  /** The line of the message, where the header is line 1. */
  readonly line?: number | undefined;
}

export const SUCCEEDED: Result = { code: SUCCESS, itemId: NO_ITEM, occurrence: 0 };

/** Whether the outputs of a class start with the result code. */
export const carriesResult = (messageClass: string): boolean => messageClass === "R" || messageClass === "M";

export const slotCount = memoize(
  (layouts: Layouts): number =>
    recordWidth(itemsOf(layouts.systemNotice.nodes)) / recordWidth(layouts.record("resultSlot")),
);

/** `S0003-KND -0000`, slot after slot. Results beyond the last slot have no place on the wire. */
export function writeResults(layouts: Layouts, results: readonly Result[]): string {
  const items = layouts.record("resultSlot");
  const slots = results.slice(0, slotCount(layouts)).map(({ code, itemId, occurrence }) => {
    const fields = { code, dash1: "-", itemId, dash2: "-", occurrence: zeroPadded(items, "occurrence", occurrence) };
    return writeRecord(items, fields);
  });
  return slots.join("");
}

/** The results in the first line of a notice. There are none if it holds something else. */
export function resultsIn(layouts: Layouts, line: string): Result[] {
  const items = layouts.record("resultSlot");
  const width = recordWidth(items);
  return Array.from({ length: slotCount(layouts) }, (_, slot) => readRecord(items, line.slice(slot * width)))
    .filter(({ code, dash1, dash2 }) => code && dash1 === "-" && dash2 === "-")
    .map(({ code = "", itemId = "", occurrence }) => ({ code, itemId, occurrence: Number(occurrence) || 0 }));
}

/** One line for a log or a terminal. `headerLine` is where the message starts in its file. */
export function describeFinding(finding: Finding, headerLine = 1): Text {
  const { code, item, value, line, occurrence, text, unit } = finding;
  const place = joined([
    unit !== undefined && (unit ? checkText.unit(quote(unit)) : checkText.unnamedUnit),
    line && checkText.line(headerLine + line - 1),
    item && `${item.path} (${item.name}, ${item.id})`,
    occurrence && checkText.occurrence(occurrence),
    item && value && quote(maskItem(item, value)),
  ]);
  return phrase`${joined([code, place], " ")}: ${text}`;
}
