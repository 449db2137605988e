import { closeSync, mkdirSync, openSync, readSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { detectText } from "../encoding/detection.js";
import { decodeUtf16 } from "../encoding/encodings.js";
import { causeOf } from "../errors/causes.js";
import { errorCode, InputError, wrongCall } from "../errors/input-error.js";
import { doubtText } from "../language/catalogue/encoding.js";
import { fileText, unreadableText } from "../language/catalogue/files.js";
import { about, type Text } from "../language/text.js";

const MEGABYTE = 1_000_000;
const CHUNK_BYTES = 65_536;
const MAX_FILE_BYTES = 100 * MEGABYTE;
/** YAML, JSON and tables take far more time and memory than wire bytes do. */
export const MAX_TEXT_BYTES = 7 * MEGABYTE;

const REASONS: Readonly<Record<string, Text>> = unreadableText;

export function checkSize(size: number, file: string, limit = MAX_FILE_BYTES): void {
  if (size > limit) throw new InputError(fileText.tooLarge(file, limit / MEGABYTE));
}

export function readUserFile(file: string): Buffer {
  try {
    return readWithinLimit(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = REASONS[errorCode(error) ?? ""] ?? causeOf(error);
    throw wrongCall(about(file, reason));
  }
}

/** It counts as it reads, since a pipe does not tell its size and may never end. */
function readWithinLimit(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const chunks: Buffer[] = [];
    let size = 0;
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      size += length;
      checkSize(size, file);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

export function writeUserFile(file: string, content: Buffer | string, { makeFolder = false } = {}): void {
  try {
    if (makeFolder) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw wrongCall(fileText.cannotWrite(file, causeOf(error)));
  }
}

/** The text of a file as people save it: UTF-8 or UTF-16 with or without a mark, Shift_JIS, EUC-JP or ISO-2022-JP. */
export function decodeText(bytes: Buffer, file: string): string {
  checkSize(bytes.length, file, MAX_TEXT_BYTES);
  const text = decodeUtf16(bytes) ?? decodeUnmarked(bytes, file);
  return (
    text
      .slice(0, text.endsWith("\x1a") ? -1 : undefined)
      .replace(/\r\n?/g, "\n")
      // Files that were joined keep their byte-order marks.
      .replace(/^\ufeff+/gm, "")
      // macOS parts a kana from its voicing mark. Normalising all the text would change characters of JIS X 0208.
      .replace(/.[\u3099\u309a]/g, (kana) => kana.normalize())
  );
}

function decodeUnmarked(bytes: Buffer, file: string): string {
  const detected = detectText(bytes);
  if ("text" in detected) return detected.text;
  throw new InputError(fileText.encodingUnclear(file, firstLineOutsideUtf8(bytes), doubtText[detected.doubt]));
}

function firstLineOutsideUtf8(bytes: Buffer): number {
  const mended = Buffer.from(bytes.toString("utf8"));
  let line = 1;
  for (let index = 0; index < bytes.length && bytes[index] === mended[index]; index++)
    if (bytes[index] === 0x0a) line++;
  return line;
}
