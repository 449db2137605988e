// That bytes can be read as Japanese is not enough: Chinese, Korean and Cyrillic spell sound kanji in EUC-JP, and an
// accent or a curly quote with the next letter spells one in Shift_JIS. What tells them apart is whether they spell words.
import iconv from "iconv-lite";
import { type Reading, UNREADABLE } from "./encodings.js";
import { isLevelTwoKanji } from "./jis-x-0208.js";

/** What else the bytes may be. */
export type Doubt = "GBK" | "Windows-1252" | "damagedUtf8" | "unknown";

const KANA = /[ぁ-んァ-ヶ]/;
const KANJI_RUN = /[\u4e00-\u9fff]{1,24}/g;
const SAMPLED_RUNS = 12;
const LATIN_LETTER = /[A-Za-z]/;
/** Shift_JIS has its symbols, kana and everyday kanji under these first bytes, where other code pages have few letters. */
const EVERYDAY_RUN = /((?:[\x81-\x98].)+)|[\x99-\x9f\xe0-\xfc].|[\x80-\xff]/gs;
/** In Windows-1252: an ellipsis, quotes, a bullet and dashes, each before a letter. */
const PUNCTUATED_LETTERS = /^(?:[\x85\x91-\x97][A-Za-z])+$/;

let segmenter: Intl.Segmenter | undefined;

/**
 * Why a reading in EUC-JP or Shift_JIS cannot be trusted, if it cannot. An encoding that `isExpected` needs no proof:
 * only strong evidence counts against it.
 */
export function doubtAbout({ encoding, text }: Reading, bytes: Buffer, isExpected = false): Doubt | undefined {
  if (encoding !== "EUC-JP" && encoding !== "Shift_JIS") return undefined;
  if (encoding === "Shift_JIS" && isDamagedUtf8(bytes)) return "damagedUtf8";
  const isReadable = !text.includes(UNREADABLE);
  // GBK has kana in the same places, but Chinese is not written with them. This spares the dictionary, which is slow.
  if (isExpected && isReadable && KANA.test(text)) return undefined;
  const kanji = sampleKanji(text);
  if (isReadable && spellsWords(kanji, isExpected ? 0 : 1 / 3)) return undefined;
  // One pair of everyday kanji in a hundred or so is a Chinese word by chance.
  const isCommonplace = isExpected && isReadable && ![...kanji.join("")].some(isLevelTwoKanji);
  if (isChinese(bytes, isCommonplace ? 4 : 2)) return "GBK";
  if (isExpected) return undefined;
  const isJapanese = KANA.test(text) || (encoding === "EUC-JP" ? kanji.length === 0 : isMostlyEverydayKanji(bytes));
  if (isReadable && isJapanese) return undefined;
  return isWestern(bytes) ? "Windows-1252" : "unknown";
}

function sampleKanji(text: string): string[] {
  const runs: string[] = [];
  for (const [run] of text.matchAll(KANJI_RUN)) if (runs.push(run) === SAMPLED_RUNS) break;
  return runs;
}

/** Whether a share of the characters, and `least` at any rate, form words of Node's Chinese and Japanese dictionary. */
function spellsWords(runs: readonly string[], share: number, least = 2): boolean {
  let wanted = Math.max(least, share * runs.join("").length);
  for (const run of runs.filter(({ length }) => length > 1)) {
    segmenter ??= new Intl.Segmenter("ja", { granularity: "word" });
    for (const { segment } of segmenter.segment(run)) {
      // The dictionary has many a character doubled, which is also what people type to fill an item.
      if (new Set(segment).size > 1) wanted -= segment.length;
      if (wanted <= 0) return true;
    }
  }
  return false;
}

function isChinese(bytes: Buffer, least: number): boolean {
  if (!/[\x81-\xfe].[\x81-\xfe]./s.test(bytes.toString("latin1"))) return false;
  const text = iconv.decode(bytes, "GBK");
  return !text.includes(UNREADABLE) && spellsWords(sampleKanji(text), 1 / 2, least);
}

/** Accents and quotes stand alone or in pairs, among plain letters. */
function isWestern(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  return !/[\x80-\xff]{3}/.test(text) && /[A-Za-z][\x80-\xff]|[\x80-\xff][A-Za-z]/.test(text);
}

/** Japanese in UTF-8 spells kana in Shift_JIS too, so one stray byte must not tip the whole file over. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString("utf8");
  return text.replace(/[^\u3000-\u9fff]+/g, "").length > text.replace(/[^\ufffd]+/g, "").length;
}

function isMostlyEverydayKanji(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  let balance = 0;
  for (const { 1: run = "", index } of text.matchAll(EVERYDAY_RUN)) {
    const neighbours = text.charAt(index - 1) + text.charAt(index + run.length);
    const isInsideWord = run.length === 2 && LATIN_LETTER.test(neighbours);
    balance += run && !isInsideWord && !PUNCTUATED_LETTERS.test(run) ? run.length / 2 : -1;
  }
  return balance > 0;
}
