import { isAscii } from "node:buffer";
import { isSoundWireText } from "../../encoding/detection.js";
import { decodeEucJpText } from "../../encoding/encodings.js";
import { ESCAPE } from "../../encoding/iso-2022-jp.js";
import { LINE_END } from "../characters.js";
import { headerField, headerItems, layoutOfHeader, MAX_MESSAGE_BYTES } from "../header.js";
import { earlierLayouts } from "../layout/earlier-tables.js";
import type { Layouts } from "../layout/layouts.js";
import { linesOf } from "../layout/lines.js";
import type { ProcedureLayout } from "../layout/model.js";
import { recordWidth } from "../record.js";
import { bestFitting } from "../table-fit.js";
import { cutMessages, type Piece } from "./cutting.js";
import type { Frame } from "./frame.js";
import { readSavedFrame } from "./saved-frame.js";

/** The messages in some bytes. There are none unless the bytes start with a header. */
export function readFrames(layouts: Layouts, bytes: Buffer, charset?: string): Frame[] {
  return cutMessages(layouts, bytes).map((piece) => readFrame(layouts, charset ? { ...piece, charset } : piece));
}

export function readFrame(layouts: Layouts, piece: Piece): Frame {
  const read = (earlier?: ProcedureLayout): Frame =>
    readPlainFrame(layouts, piece, earlier) ?? readSavedFrame(layouts, piece, earlier);
  const frame = read();
  const { layout } = frame;
  if (!layout || !("senders" in layout) || !layout.earlier?.length) return frame;

  const attempt = (table: ProcedureLayout, by: Frame) => ({ layout: table, by, body: by.defect ? undefined : by.body });
  const used = frame.body.findLastIndex(Boolean) + 1;
  const earlier = earlierLayouts(layout).filter(({ nodes }) => used <= linesOf(nodes).length);
  const attempts = earlier.map((table) => attempt(table, read(table)));
  return bestFitting(layouts, attempt(layout, frame), attempts).by;
}

/** A short cut for what nearly every message is: exactly the wire format. */
function readPlainFrame(
  layouts: Layouts,
  { bytes, line, unicode, forgiven, charset }: Piece,
  earlier?: ProcedureLayout,
): Frame | undefined {
  if (unicode || forgiven?.length || bytes.length > MAX_MESSAGE_BYTES) return undefined;
  const text = bytes.toString("latin1");
  if (text.includes(ESCAPE)) return undefined;
  const header = lineAt(text, 0, recordWidth(headerItems(layouts, "input")));
  let japaneseAt = isAscii(bytes) ? text.length : nextHighByte(text, 0);
  if (!header || japaneseAt < header.length || (charset && japaneseAt < text.length)) return undefined;
  const length = headerField(layouts, header, "length");
  if (!/^\d+$/.test(length) || Number(length) !== text.length) return undefined;

  const { direction, layout, slots } = layoutOfHeader(layouts, header, earlier);
  const body: string[] = [];
  let japanese = "";
  for (let start = header.length + LINE_END.length; start < text.length; ) {
    const item = lineAt(text, start, slots[body.length]?.item.width ?? 0);
    if (!item) return undefined;
    start += item.length + LINE_END.length;
    if (start <= japaneseAt) {
      body.push(item);
      continue;
    }
    const decoded = decodeEucJpText(item);
    body.push(decoded);
    japanese += decoded + LINE_END;
    japaneseAt = nextHighByte(text, start);
  }
  if (japanese && !isSoundWireText(japanese, bytes)) return undefined;
  return { direction, header, body, layout, line, forgiven: [], defect: undefined, isWhole: true };
}

const HIGH_BYTE = /[\x80-\xff]/g;

function nextHighByte(text: string, from: number): number {
  HIGH_BYTE.lastIndex = from;
  return HIGH_BYTE.exec(text)?.index ?? text.length;
}

/** Blank unless the line has exactly this width, and ends in CRLF. */
function lineAt(text: string, start: number, width: number): string {
  const end = start + width;
  return text.indexOf("\n", start) === end + 1 && text[end] === "\r" ? text.slice(start, end) : "";
}
