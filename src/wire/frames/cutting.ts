import { decodeUtf16, isAsciiText, UNREADABLE } from "../../encoding/encodings.js";
import { frameText } from "../../language/catalogue/wire/frames.js";
import type { Text } from "../../language/text.js";
import { LINE_END } from "../characters.js";
import { headerField, headerItems, isBareHeader, isHeader } from "../header.js";
import type { Layouts } from "../layout/layouts.js";
import { recordWidth } from "../record.js";

/** The bytes of one message, as they stand in its file. */
export interface Piece {
  /** Without a byte-order mark. UTF-16 has been turned into UTF-8. */
  readonly bytes: Buffer;
  /** The line of the file on which it starts, from 1. */
  readonly line: number;
  readonly unicode: "UTF-8" | "UTF-16" | undefined;
  readonly hasMark: boolean;
  /** How its file differed from the wire format in ways that `bytes` no longer show. */
  readonly forgiven?: readonly Text[];
  /** The encoding that its mail names. */
  readonly charset?: string;
}

const UTF8_MARK = "\xef\xbb\xbf";
const BLANK_START = /^(?:\xef\xbb\xbf)?[ \t\r\n]*\n/;
const [CR, LF] = [0x0d, 0x0a];

/**
 * Cuts a file into its messages: by the length field where that is right, and otherwise at the next header.
 * There are none if the file does not start with a header.
 */
export function cutMessages(layouts: Layouts, file: Buffer): Piece[] {
  const utf16 = decodeUtf16(file);
  const saved = utf16 === undefined ? file : Buffer.from(utf16);
  const endsInCr = !saved.includes(LF) && saved.subarray(0, -1).includes(CR);
  const bytes = endsInCr ? Buffer.from(saved.map((byte) => (byte === CR ? LF : byte))) : saved;
  // A character for each byte, since a string is far quicker to search than a buffer.
  const text = bytes.toString("latin1");
  const blankLines = BLANK_START.exec(text)?.[0] ?? "";
  const headerWidth = recordWidth(headerItems(layouts, "input"));

  const afterMark = (offset: number): number =>
    text.startsWith(UTF8_MARK, offset) ? offset + UTF8_MARK.length : offset;
  const nextLine = (offset: number): number => text.indexOf("\n", offset) + 1 || text.length;

  function headerAt(offset: number): string | undefined {
    const start = afterMark(offset);
    const end = Math.min(nextLine(start), start + 2 * headerWidth);
    const line = text.slice(start, end - (text.endsWith(LINE_END, end) ? 2 : text.endsWith("\n", end) ? 1 : 0));
    // Further down, a bare header of the wrong width could not be told from an item.
    const mayBeBare = offset === blankLines.length;
    if (isAsciiText(line))
      return isHeader(layouts, line) || (mayBeBare && isBareHeader(layouts, line)) ? line : undefined;
    // The encoding is not known yet. A full-width character takes two bytes in any but UTF-8.
    const readings = [line.replace(/[\x80-\xff]/g, UNREADABLE), Buffer.from(line, "latin1").toString("utf8")];
    return readings.find((reading) => isHeader(layouts, reading));
  }

  function endOf(start: number, header: string): number {
    const declaredEnd = start + Number(headerField(layouts, header, "length"));
    let end = nextLine(start);
    if (declaredEnd >= end) {
      if (text[declaredEnd - 1] === "\n" && (declaredEnd === bytes.length || headerAt(declaredEnd))) return declaredEnd;
      // Files that lack their last line end, joined: the next header starts in mid-line.
      const joint = declaredEnd - LINE_END.length;
      if (joint > end && joint < bytes.length && headerAt(joint)) return joint;
    }
    while (end < bytes.length && !headerAt(end)) end = nextLine(end);
    return end;
  }

  const pieces: Piece[] = [];
  let [offset, line] = [blankLines.length, blankLines ? blankLines.split("\n").length : 1];
  for (let header = headerAt(offset); header; header = headerAt(offset)) {
    const start = afterMark(offset);
    const end = endOf(start, header);
    const followsBlank = pieces.length === 0 && offset > 0;
    const hasMark = start > offset || (followsBlank && afterMark(0) > 0);
    const unicode = utf16 !== undefined ? "UTF-16" : hasMark ? "UTF-8" : undefined;
    const forgiven = [
      ...(followsBlank ? [frameText.blankStart] : []),
      ...(endsInCr ? [frameText.carriageReturns] : []),
    ];
    pieces.push({ bytes: bytes.subarray(start, end), line, unicode, hasMark, forgiven });
    if (end === bytes.length) break;
    for (let at = start; at < end; at = nextLine(at)) line++;
    offset = end;
  }
  return pieces;
}
