import iconv from "iconv-lite";
import { UNREADABLE } from "./encodings.js";

const KANA = /[ぁ-んァ-ヶ]/;
const LATIN_LETTER = /[A-Za-z]/;
/** Shift_JIS has its symbols, kana and everyday kanji under these first bytes, where other code pages have few letters. */
const EVERYDAY_RUN = /((?:[\x81-\x98].)+)|[\x99-\x9f\xe0-\xfc].|[\x80-\xff]/gs;

/**
 * The text of bytes that were surely written in Shift_JIS or EUC-JP. That they can be read so is not enough: Chinese,
 * Korean and Cyrillic spell sound kanji in EUC-JP, and an accent or a curly quote with the next letter spells one in Shift_JIS.
 */
export function decodeJapanese(bytes: Buffer): string | undefined {
  if (isDamagedUtf8(bytes)) return undefined;
  const shiftJis = iconv.decode(bytes, "Shift_JIS");
  if (!shiftJis.includes(UNREADABLE) && (KANA.test(shiftJis) || isMostlyEverydayKanji(bytes.toString("latin1"))))
    return shiftJis;
  const eucJp = iconv.decode(bytes, "EUC-JP");
  return !eucJp.includes(UNREADABLE) && KANA.test(eucJp) ? eucJp : undefined;
}

/** Japanese in UTF-8 spells kana in Shift_JIS too, so one stray byte must not tip the whole file over. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString("utf8");
  return text.replace(/[^\u3000-\u9fff]+/g, "").length > text.replace(/[^\ufffd]+/g, "").length;
}

function isMostlyEverydayKanji(bytes: string): boolean {
  let balance = 0;
  for (const { 1: run = "", index } of bytes.matchAll(EVERYDAY_RUN)) {
    const neighbours = bytes.charAt(index - 1) + bytes.charAt(index + run.length);
    const isInsideWord = run.length === 2 && LATIN_LETTER.test(neighbours);
    balance += run && !isInsideWord ? run.length / 2 : -1;
  }
  return balance > 0;
}
