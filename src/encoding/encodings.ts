import { isAscii } from "node:buffer";
import iconv from "iconv-lite";
import { characterOfPair, pairOfCharacter } from "./jis-x-0208.js";

export const ENCODINGS = ["EUC-JP", "Shift_JIS", "UTF-8"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface Reading {
  readonly encoding: string;
  readonly text: string;
  /** Its sender has named the encoding. */
  readonly isDeclared?: boolean;
}

/** Stands for a byte that means nothing in its encoding. */
export const UNREADABLE = "\ufffd";
export const BYTE_ORDER_MARK = "\ufeff";

const NON_ASCII = /[^\0-\x7f]/gu;
const EUC_SEQUENCE = /\x8f[\xa1-\xfe]{2}|[\x8e\xa1-\xfe][\xa1-\xfe]|[\x80-\xff]/g;

export function isAsciiText(text: string): boolean {
  return Buffer.byteLength(text) === text.length;
}

export function decodeEucJp(bytes: Buffer): string {
  const text = bytes.toString("latin1");
  return isAscii(bytes) ? text : decodeEucJpText(text);
}

/** Takes the bytes as a Latin-1 string. */
export function decodeEucJpText(bytes: string): string {
  return bytes.replace(EUC_SEQUENCE, (pair) => characterOfPair(pair) ?? decodeForbidden(pair));
}

/** Shows a forbidden sequence as itself, unless it would then pass for a legal character. */
function decodeForbidden(sequence: string): string {
  const character = iconv.decode(Buffer.from(sequence, "latin1"), "euc-jp");
  return pairOfCharacter(character) ? UNREADABLE : character;
}

/** Throws for a character outside ASCII and JIS X 0208: nothing is ever substituted. */
export function encodeEucJp(text: string): Buffer {
  if (isAsciiText(text)) return Buffer.from(text, "latin1");
  const bytes = text.replace(NON_ASCII, (character) => {
    const pair = pairOfCharacter(character);
    if (!pair) throw new RangeError(`${JSON.stringify(character)} is not in JIS X 0208`);
    return pair;
  });
  return Buffer.from(bytes, "latin1");
}

/** For a defective message: what EUC-JP cannot hold becomes a byte that means nothing in it. */
export function encodeDefectiveEucJp(text: string): Buffer {
  const bytes = text.replace(NON_ASCII, (character) => {
    const sequence = pairOfCharacter(character) ?? iconv.encode(character, "euc-jp").toString("latin1");
    return sequence.startsWith("?") ? "\xff" : sequence;
  });
  return Buffer.from(bytes, "latin1");
}

/** Rewrites wire bytes for a client that keeps its files in another encoding. */
export function convertWireBytes(bytes: Buffer, encoding: Encoding): Buffer {
  return encoding === "EUC-JP" || isAscii(bytes) ? bytes : iconv.encode(decodeEucJp(bytes), encoding);
}

/** Whether it stays within ASCII and JIS X 0208. */
export function isJapaneseText(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f && !pairOfCharacter(text.charAt(index))) return false;
  }
  return true;
}

/** The text of a UTF-16 file, with its byte-order mark if it has one; undefined for any other file. */
export function decodeUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4) return undefined;
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  const littleEndian = (first === 0xff && second === 0xfe) || (first && !second && third && !fourth);
  const bigEndian = (first === 0xfe && second === 0xff) || (!first && second && !third && fourth);
  if (!littleEndian && !bigEndian) return undefined;
  return iconv.decode(bytes, littleEndian ? "utf-16le" : "utf-16be", { stripBOM: false });
}
