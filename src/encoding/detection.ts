// The one place that tells what encoding unmarked bytes are in.
import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { type Doubt, doubtAbout } from "./doubt.js";
import { decodeEucJp, isJapaneseText, type Reading, UNREADABLE } from "./encodings.js";
import { decodeIso2022Jp } from "./iso-2022-jp.js";

export type Readings = readonly [Reading, ...Reading[]];

const WIRE_ENCODING = "EUC-JP";
const JAPANESE = /[\u3000-\u9fff]/;
/** The most telling first. */
const DOUBTS: readonly Doubt[] = ["damagedUtf8", "GBK", "Windows-1252"];

const isReadable = ({ text }: Reading): boolean => !text.includes(UNREADABLE);

const asEucJp = (bytes: Buffer): Reading => ({ encoding: WIRE_ENCODING, text: decodeEucJp(bytes) });
const asShiftJis = (bytes: Buffer): Reading => ({ encoding: "Shift_JIS", text: iconv.decode(bytes, "Shift_JIS") });

function allReadings(bytes: Buffer): Readings {
  const shifted = decodeIso2022Jp(bytes);
  if (shifted !== undefined) return [{ encoding: "ISO-2022-JP", text: shifted }];
  const wire = asEucJp(bytes);
  if (isAscii(bytes)) return [wire];
  const legacy = [wire, asShiftJis(bytes)] as const;
  return isUtf8(bytes) ? [{ encoding: "UTF-8", text: bytes.toString("utf8") }, ...legacy] : legacy;
}

/** The text of a file that may hold any character, or why its encoding cannot be told. */
export function detectText(bytes: Buffer): { text: string } | { doubt: Doubt } {
  if (isUtf8(bytes)) return { text: decodeIso2022Jp(bytes) ?? bytes.toString("utf8") };
  const doubts: Doubt[] = [];
  // One at a time, since a large file is slow to read in the wrong encoding.
  for (const read of [asShiftJis, asEucJp]) {
    const reading = read(bytes);
    const doubt = doubtAbout(reading, bytes);
    if (!doubt) return reading;
    doubts.push(doubt);
  }
  return { doubt: DOUBTS.find((doubt) => doubts.includes(doubt)) ?? "unknown" };
}

/**
 * Every plausible way to read a message. Readings that stay within JIS X 0208 rule out the others; when there is none,
 * the likeliest one is kept, so that its forbidden characters can be reported.
 */
export function readingsOfMessage(bytes: Buffer, charset?: string): Readings {
  const readings = allReadings(bytes);
  if (readings.length === 1) return readings;
  const declared = charset && asDeclared(bytes, charset, readings);
  if (declared) return [{ ...declared, isDeclared: true }];
  const [first, ...others] = readings.filter(({ text }) => isJapaneseText(text));
  // Valid UTF-8 is rarely an accident, whereas nearly any bytes spell some kanji in Shift_JIS.
  if (first?.encoding === "Shift_JIS" && readings[0].encoding === "UTF-8") return [readings[0]];
  return first ? [first, ...others] : [readings.find(isReadable) ?? readings[0]];
}

/** Why a message must not be taken as read. A forbidden character is refused anyway, and its item says more. */
export function doubtAboutMessage(reading: Reading, bytes: Buffer): Doubt | undefined {
  if (reading.isDeclared || isAscii(bytes)) return undefined;
  const doubt = doubtAbout(reading, bytes, reading.encoding === WIRE_ENCODING);
  return doubt && (doubt === "GBK" || isJapaneseText(reading.text)) ? doubt : undefined;
}

/** Whether the text that a message's bytes spell in EUC-JP is beyond doubt. */
export function isSoundWireText(text: string, bytes: Buffer): boolean {
  return isJapaneseText(text) && !doubtAbout({ encoding: WIRE_ENCODING, text }, bytes, true);
}

/** Mail libraries also name their default over bytes of another encoding. A charset that is plainly wrong is passed over. */
function asDeclared(bytes: Buffer, charset: string, readings: Readings): Reading | undefined {
  const declared = readIn(bytes, charset, readings);
  if (!declared || !isReadable(declared)) return undefined;
  const isSurelyJapanese = (reading: Reading): boolean =>
    JAPANESE.test(reading.text) && isJapaneseText(reading.text) && !doubtAbout(reading, bytes);
  return isSurelyJapanese(declared) || !readings.some(isSurelyJapanese) ? declared : undefined;
}

function readIn(bytes: Buffer, charset: string, readings: Readings): Reading | undefined {
  const label = charset.toLowerCase().replace(/^(cp|ms)932$/, "shift_jis");
  try {
    // The Encoding Standard knows each charset's many labels.
    const { encoding } = new TextDecoder(label);
    if (label.includes("ascii") || encoding.startsWith("utf-16")) return undefined;
    const known = readings.find((reading) => reading.encoding.toLowerCase() === encoding);
    return known ?? { encoding: encoding.toUpperCase(), text: iconv.decode(bytes, encoding) };
  } catch {
    return undefined;
  }
}
