import { memoize } from "../runtime/memoize.js";
import { quote } from "./characters.js";
import type { Layouts } from "./layout/layouts.js";
import { itemsOf } from "./layout/lines.js";
import type { Item } from "./layout/model.js";
import { recordWidth, writeRecord, zeroPadded } from "./record.js";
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
  readonly text: string;
  readonly item?: Item | undefined;
  readonly value?: string | undefined;
  /** The line of the message, where the header is line 1. */
  readonly line?: number | undefined;
}

export const SUCCEEDED: Result = { code: SUCCESS, itemId: NO_ITEM, occurrence: 0 };

const slotCount = memoize(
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

/** One line for a log or a terminal. `headerLine` is where the message starts in its file. */
export function describeFinding(finding: Finding, headerLine = 1): string {
  const { code, item, value, line, occurrence, text } = finding;
  const place = [
    line && `line ${headerLine + line - 1}`,
    item && `${item.path} (${item.name}, ${item.id})`,
    occurrence && `occurrence ${occurrence}`,
    item && value && quote(maskItem(item, value)),
  ].filter(Boolean);
  return `${code}${place.length ? ` ${place.join(", ")}` : ""}: ${text}`;
}
