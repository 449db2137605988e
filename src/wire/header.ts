import { encodeEucJp } from "../encoding/encodings.js";
import type { InputHeader, OutputHeader } from "../generated/layouts.js";
import { memoize } from "../runtime/memoize.js";
import { byteCutter, byteWidth, illegalCharacter, LINE_END } from "./characters.js";
import { isCsv } from "./csv.js";
import { readItem } from "./item.js";
import type { Layouts } from "./layout/layouts.js";
import { type Line, linesOf } from "./layout/lines.js";
import type { Item, OutputLayout, ProcedureLayout, System } from "./layout/model.js";
import { type Fields, readRecord, recordWidth, spanOf, writeRecord, zeroPadded } from "./record.js";
import { membersOf } from "./values.js";

export const MAX_MESSAGE_BYTES = 700_000;
export const SYSTEM_IDENTIFIERS = { air: "1", sea: "2", common: "2" } as const;

export const systemOf = ({ system }: { system: string }): System => (system === SYSTEM_IDENTIFIERS.air ? "air" : "sea");

export type Direction = "input" | "output";

export function headerItems(layouts: Layouts, direction: Direction): readonly Item[] {
  return layouts.record(direction === "input" ? "inputHeader" : "outputHeader");
}

export function readInputHeader(layouts: Layouts, line: string): InputHeader {
  return readRecord(headerItems(layouts, "input"), line) as InputHeader;
}

export function readOutputHeader(layouts: Layouts, line: string): OutputHeader {
  return readRecord(headerItems(layouts, "output"), line) as OutputHeader;
}

const spansOf = memoize((layouts: Layouts) => {
  const [input, output] = [headerItems(layouts, "input"), headerItems(layouts, "output")];
  return {
    procedure: spanOf(input, "procedure"),
    length: spanOf(input, "length"),
    outputCode: spanOf(output, "outputCode"),
    receivedAt: spanOf(output, "receivedAt"),
  };
});

/** One field, at a fraction of the cost of them all. */
export function headerField(
  layouts: Layouts,
  line: string,
  key: "procedure" | "length" | "outputCode" | "receivedAt",
): string {
  const { item, start, end } = spansOf(layouts)[key];
  return readItem(item, byteCutter(line)(start, end));
}

/** An output's header has an output code and a time where an input's has a reserved area. */
export function directionOf(layouts: Layouts, line: string): Direction {
  const isOutput =
    /^\S{4}/.test(headerField(layouts, line, "outputCode")) && /^\d{12}/.test(headerField(layouts, line, "receivedAt"));
  return isOutput ? "output" : "input";
}

/** The layout that a header names, and the lines that it expects. CSV has rows instead, so it expects none. */
export function layoutOfHeader(
  layouts: Layouts,
  line: string,
  earlier?: ProcedureLayout,
): { direction: Direction; layout: ProcedureLayout | OutputLayout | undefined; slots: readonly Line[] } {
  const direction = directionOf(layouts, line);
  const layout =
    direction === "input"
      ? (earlier ?? layouts.procedure(headerField(layouts, line, "procedure")))
      : layouts.output(headerField(layouts, line, "outputCode"));
  return { direction, layout, slots: layout && !isCsv(layout) ? linesOf(layout.nodes) : [] };
}

/** Whether a line starts as an input header does, whatever its width. */
function startsLikeHeader(layouts: Layouts, line: string): boolean {
  const { procedure, reserved1, user, idNumber } = readInputHeader(layouts, line);
  return /^[A-Z0-9]{3,5}$/.test(procedure) && !reserved1 && /^[A-Z0-9]{5}\d{3}$/.test(user + idNumber);
}

export function isHeader(layouts: Layouts, line: string): boolean {
  const hasWidth = byteWidth(line) === recordWidth(headerItems(layouts, "input"));
  if (hasWidth && (/^ *\d+$/.test(headerField(layouts, line, "length")) || isBareHeader(layouts, line))) return true;
  return startsLikeHeader(layouts, line);
}

/** A header as brokers' systems hand it to NACCS's own client, which fills in the user and the length. */
export function isBareHeader(layouts: Layouts, line: string): boolean {
  if (headerField(layouts, line, "length")) return false;
  const { control, procedure, reserved1, user } = readInputHeader(layouts, line);
  return /^[A-Z]{3}[A-Z0-9]{0,2}$/.test(procedure) && !(control || reserved1 || user);
}

/** The fields of a header that hold a character which they must not. */
export function illegalFields(items: readonly Item[], header: Fields): Item[] {
  const values = membersOf(items)(header) as (string | undefined)[];
  return items.filter(({ attr }, index) => illegalCharacter(values[index] ?? "", attr));
}

/** Each line with its line end. */
export function bodyText(lines: readonly string[]): string {
  return lines.length > 0 ? lines.join(LINE_END) + LINE_END : "";
}

export function wireLength(lines: readonly string[]): number {
  return byteWidth(bodyText(lines));
}

export function messageLength(items: readonly Item[], body: string): number {
  return recordWidth(items) + LINE_END.length + byteWidth(body);
}

/** The header for a body, with the true length. */
export function headerLine(items: readonly Item[], header: object, body: string): string {
  return writeRecord(
    items,
    Object.assign({}, header, { length: zeroPadded(items, "length", messageLength(items, body)) }),
  );
}

export function assembleMessage(items: readonly Item[], header: object, body: string): Buffer {
  return encodeEucJp(headerLine(items, header, body) + LINE_END + body);
}
