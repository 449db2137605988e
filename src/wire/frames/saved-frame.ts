import { doubtAboutMessage, readingsOfMessage } from "../../encoding/detection.js";
import type { Reading } from "../../encoding/encodings.js";
import { doubtText } from "../../language/catalogue/encoding.js";
import { frameText } from "../../language/catalogue/wire/frames.js";
import { joined, type Text } from "../../language/text.js";
import { byteWidth, LINE_END, quote, trimPadding } from "../characters.js";
import { fromCsv, isCsv } from "../csv.js";
import { headerField, headerItems, isBareHeader, layoutOfHeader, MAX_MESSAGE_BYTES, wireLength } from "../header.js";
import type { Layouts } from "../layout/layouts.js";
import type { Line } from "../layout/lines.js";
import type { OutputLayout, ProcedureLayout } from "../layout/model.js";
import { recordWidth } from "../record.js";
import type { Piece } from "./cutting.js";
import type { Frame, FrameDefect } from "./frame.js";

const END_OF_FILE = "\x1a";
/** No encoding takes more than this many times the bytes of the wire. */
const MAX_EXPANSION = 2;

/** Reads a message however its file was saved, and notes each way in which that differs from the wire format. */
export function readSavedFrame(layouts: Layouts, piece: Piece, earlier?: ProcedureLayout): Frame {
  const bytes = piece.bytes.subarray(0, MAX_MESSAGE_BYTES * MAX_EXPANSION);
  if (piece.unicode) return interpret(layouts, piece, { encoding: "UTF-8", text: bytes.toString("utf8") }, earlier);
  const [first, ...others] = readingsOfMessage(bytes, piece.charset);
  const read = (reading: Reading) => ({ reading, frame: interpret(layouts, piece, reading, earlier) });
  const likeliest = read(first);
  const sound = [likeliest, ...others.map(read)].filter(({ frame }) => !frame.defect);
  // Bytes that are a flawless wire message are that message, whatever else they might spell in Japanese.
  const exact = sound.find(({ frame }) => frame.forgiven.length === 0);
  const { reading, frame } = exact ?? sound[0] ?? likeliest;
  const unclear = (detail: Text): Frame => ({ ...frame, defect: { rule: "encodingUnclear", detail } });

  if (!exact && sound.length > 1) {
    return unclear(
      frameText.readings(
        joined(
          sound.map((one) => one.reading.encoding),
          frameText.andAs,
        ),
      ),
    );
  }
  const doubt = doubtAboutMessage(reading, bytes);
  return doubt ? unclear(doubtText[doubt]) : frame;
}

function interpret(layouts: Layouts, piece: Piece, reading: Reading, earlier?: ProcedureLayout): Frame {
  const hasEndMark = reading.text.endsWith(END_OF_FILE);
  const text = hasEndMark ? reading.text.slice(0, -1) : reading.text;
  const isEnded = text.endsWith("\n");
  const [header = "", ...lines] = text.replace(/\r?\n?$/, "").split(/\r?\n/);
  const { direction, layout, slots } = layoutOfHeader(layouts, header, earlier);

  const encoding = piece.unicode ?? reading.encoding;
  const hasBareLineFeeds = /(?<!\r)\n/.test(text);
  const unit = encoding === "UTF-16" ? 2 : 1;
  const size = encoding === "UTF-16" ? reading.text.length * unit : piece.bytes.length;
  const saved: Saved = {
    header,
    lines: encoding.startsWith("UTF") ? lines.map((line, index) => unpadUnicode(line, slots[index])) : lines,
    slots,
    isEnded,
    lineEndSize: unit * (hasBareLineFeeds ? 1 : LINE_END.length),
    sizes: [0, piece.hasMark ? (unit === 2 ? 2 : 3) : 0].flatMap((mark) => [
      size + mark,
      size + mark - (hasEndMark ? unit : 0),
    ]),
  };

  const { body, defect } = measure(layouts, saved);
  const isBare = isBareHeader(layouts, header);
  const forgiven = [
    ...(piece.forgiven ?? []),
    isBare && frameText.bareHeader,
    encoding !== "EUC-JP" && frameText.encoding(encoding),
    piece.hasMark && frameText.byteOrderMark,
    hasBareLineFeeds && !piece.forgiven?.includes(frameText.carriageReturns) && frameText.lineFeeds,
    body.some((line, index) => isShort(line, slots[index])) && frameText.trimmed,
    !isEnded && frameText.missingLineEnd,
    body.length < lines.length && frameText.extraLineEnd,
    hasEndMark && frameText.endMark,
  ].filter((difference) => difference !== false);
  const isWhole = !defect && !isBare && (isEnded || hasEndMark);
  const frame = { direction, header, body, layout, line: piece.line, forgiven, defect, isWhole };
  return isCsv(layout) ? withItemLines(frame, layout) : frame;
}

function withItemLines(frame: Frame, layout: OutputLayout): Frame {
  const { lines: body, problem: detail } = fromCsv(layout, frame.body);
  return { ...frame, body, defect: frame.defect ?? (detail ? { rule: "badLength", detail } : undefined) };
}

interface Saved {
  readonly header: string;
  readonly lines: readonly string[];
  readonly slots: readonly Line[];
  readonly isEnded: boolean;
  readonly lineEndSize: number;
  /** Its size as it stands, with and without the marks at either end. */
  readonly sizes: readonly number[];
}

/** Finds the lines that the length field counts, either as they stand or as they would be on the wire. */
function measure(layouts: Layouts, saved: Saved): { body: readonly string[]; defect?: FrameDefect } {
  const { header, lines, slots, isEnded, lineEndSize, sizes } = saved;
  const defective = (rule: FrameDefect["rule"], detail: Text) => ({ body: lines, defect: { rule, detail } });

  const [width, expected] = [byteWidth(header), recordWidth(headerItems(layouts, "input"))];
  if (width !== expected) {
    const rule = width < expected && !isEnded && lines.length === 0 ? "badLength" : "headerMalformed";
    return defective(rule, frameText.headerWidth(width, expected));
  }
  const length = headerField(layouts, header, "length");
  const isBare = isBareHeader(layouts, header);
  if (!isBare && !/^ *\d+$/.test(length)) return defective("badLength", frameText.lengthHolds(quote(length)));
  const declared = Number(length);
  const actual = wireLength([header, ...lines]);
  if (Math.max(declared, actual) > MAX_MESSAGE_BYTES) {
    return defective("badLength", frameText.tooLarge(MAX_MESSAGE_BYTES));
  }

  const used = lines.findLastIndex((line) => (isBare ? line.trim() : line) !== "") + 1;
  const counted = (count: number) => ({ body: lines.slice(0, Math.max(used, Math.min(count, slots.length))) });
  if (isBare) return counted(lines.length);
  const isTrimmed = !lines.some((line) => line.endsWith(" "));
  // A short, unended line in a file that keeps its padding elsewhere was cut off, not trimmed.
  const mayBePadded = isEnded || isTrimmed || !isShort(lines.at(-1) ?? "", slots[lines.length - 1]);
  // Trimming leaves nothing of a blank last item but its line end, which may be the missing one.
  const mayLackBlank = isEnded && isTrimmed && lines.some((line, index) => isShort(line, slots[index]));

  /** Its length as it stands or on the wire, without its last `extra` line ends. */
  const unpaddedLengths = (extra: number): number[] => {
    const standing = sizes.flatMap((size) => [size - extra * lineEndSize, isEnded ? size : size + lineEndSize]);
    return extra < 0 ? [] : [actual - extra * LINE_END.length, ...standing];
  };

  let padded = wireLength([header]);
  for (let count = 0; count <= lines.length + (mayLackBlank ? 1 : 0); count++) {
    if (
      count >= used &&
      (unpaddedLengths(lines.length - count).includes(declared) || (mayBePadded && padded === declared))
    ) {
      return counted(count);
    }
    padded += Math.max(byteWidth(lines[count] ?? ""), slots[count]?.item.width ?? 0) + LINE_END.length;
  }
  return defective("badLength", frameText.lengthDiffers(declared, sizes[0] ?? 0));
}

function isShort(line: string, slot: Line | undefined): boolean {
  return slot !== undefined && byteWidth(line) < slot.item.width;
}

/** An editor pads Japanese text by characters, which is too much once each takes two bytes. */
function unpadUnicode(line: string, slot: Line | undefined): string {
  return slot && line.length <= slot.item.width && byteWidth(line) > slot.item.width ? trimPadding(line) : line;
}
