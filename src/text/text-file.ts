import { isUtf8 } from "node:buffer";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { BYTE_ORDER_MARK, decodeUtf16, plausibleReadings, UNREADABLE } from "./encodings.js";
import { errorCode, InputError, messageOf, wrongCall } from "./input-error.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file. Check the path.",
  EISDIR: "this is a folder. Name a file.",
  EACCES: "permission denied. Let this user read it.",
};

export function readUserFile(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw wrongCall(`${file}: ${REASONS[errorCode(error) ?? ""] ?? messageOf(error)}`);
  }
}

export function writeUserFile(file: string, content: Buffer | string, { makeFolder = false } = {}): void {
  try {
    if (makeFolder) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw wrongCall(`${file}: it cannot be written (${messageOf(error)}). Check the path.`);
  }
}

/** The text of a file as people save it: UTF-8 or UTF-16 with or without a mark, Shift_JIS or EUC-JP. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decodeUtf16(bytes) ?? (isUtf8(bytes) ? bytes.toString("utf8") : decodeLegacy(bytes, file));
  const unmarked = text.slice(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return unmarked.replace(/\r\n?/g, "\n");
}

function decodeLegacy(bytes: Buffer, file: string): string {
  const [{ text }, other] = plausibleReadings(bytes);
  if (other || text.includes(UNREADABLE)) {
    throw new InputError(`${file}: its encoding cannot be told for sure. Save it as UTF-8.`);
  }
  return text;
}
