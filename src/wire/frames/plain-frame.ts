import { isSoundWireText } from "../../encoding/detection.js";
import { decodeEucJpText } from "../../encoding/encodings.js";
import { memoize } from "../../runtime/memoize.js";
import { LINE_END, spaces } from "../characters.js";
import { headerField, headerItems, layoutOfHeader, MAX_MESSAGE_BYTES } from "../header.js";
import type { Layouts } from "../layout/layouts.js";
import type { Line } from "../layout/lines.js";
import type { ProcedureLayout } from "../layout/model.js";
import { recordWidth } from "../record.js";
import type { Piece } from "./cutting.js";
import type { Frame } from "./frame.js";

const SPACE = 0x20;
const DELETE = 0x7f;
const CRLF = 0x0d0a;
const FOUR_SPACES = 0x20202020;

const widthsOf = memoize((slots: readonly Line[]) => slots.map(({ item }) => item.width));

/** A short cut for what nearly every message is: exactly the wire format, and no control characters. */
export function readPlainFrame(
  layouts: Layouts,
  { bytes, line, unicode, forgiven, charset }: Piece,
  earlier?: ProcedureLayout,
): Frame | undefined {
  if (unicode || forgiven?.length || bytes.length > MAX_MESSAGE_BYTES) return undefined;
  const lines = new LineReader(bytes);
  const header = lines.next(recordWidth(headerItems(layouts, "input")));
  if (!header || lines.japanese) return undefined;
  const length = headerField(layouts, header, "length");
  if (!/^\d+$/.test(length) || Number(length) !== bytes.length) return undefined;

  const { direction, layout, slots } = layoutOfHeader(layouts, header, earlier);
  const widths = widthsOf(slots);
  const body: string[] = [];
  while (!lines.isAtEnd) {
    const item = lines.next(widths[body.length] ?? 0);
    if (!item) return undefined;
    body.push(item);
  }
  if (lines.japanese && (charset || !isSoundWireText(lines.japanese, bytes))) return undefined;
  return { direction, header, body, layout, line, forgiven: [], defect: undefined, isWhole: true, isExact: true };
}

class LineReader {
  /** The values so far that are not ASCII. */
  japanese = "";
  readonly #view: DataView;
  readonly #text: string;
  #start = 0;

  constructor(bytes: Buffer) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#text = bytes.toString("latin1");
  }

  get isAtEnd(): boolean {
    return this.#start === this.#text.length;
  }

  /** Empty unless the line has exactly this width, and ends in CRLF. */
  next(width: number): string {
    const view = this.#view;
    const start = this.#start;
    const end = start + width;
    this.#start = end + LINE_END.length;
    if (this.#start > this.#text.length || view.getUint16(end) !== CRLF) return "";

    let padding = end;
    while (padding - start >= 4 && view.getInt32(padding - 4) === FOUR_SPACES) padding -= 4;
    while (padding > start && view.getUint8(padding - 1) === SPACE) padding--;
    // Most lines are blank, and the one string of that width is known again at a glance.
    if (padding === start) return spaces(width);

    let allBits = 0;
    for (let at = start; at < padding; at++) {
      const byte = view.getUint8(at);
      if (byte < SPACE || byte === DELETE) return "";
      allBits |= byte;
    }
    if (allBits <= DELETE) return this.#text.slice(start, end);
    const value = decodeEucJpText(this.#text.slice(start, padding));
    this.japanese += value + LINE_END;
    return value + spaces(end - padding);
  }
}
