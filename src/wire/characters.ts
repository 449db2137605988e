import { isAsciiText, isJapaneseText, UNREADABLE } from "../encoding/encodings.js";
import { pairOfCharacter } from "../encoding/jis-x-0208.js";
import { checkText } from "../language/catalogue/wire/checks.js";
import type { Text } from "../language/text.js";
import type { Attribute } from "./layout/model.js";

export const LINE_END = "\r\n";

/** From this width, comparing padding as a whole is quicker than looking at each character. */
const LONG_LINE = 16;
const OUTSIDE_AN = /[^ -#%-Z]/u;
const CONTROL = /[^ -~\x80-\uffff]/;
const OUTSIDE_PRINTABLE = /[^ -~]/u;

/** The bytes that a text takes on the wire. */
export function byteWidth(text: string): number {
  if (isAsciiText(text)) return text.length;
  let width = 0;
  for (const character of text) width += character < "\x80" || character === UNREADABLE ? 1 : 2;
  return width;
}

export type Cutter = (start: number, end?: number) => string;

/** Slices a text by its bytes on the wire. Half of a full-width character is an unreadable byte. */
export function byteCutter(text: string): Cutter {
  if (isAsciiText(text)) return (start, end) => text.slice(start, end);
  // One cell for each byte: the second of a character is empty.
  const cells = [...text].flatMap((character) => (byteWidth(character) === 1 ? [character] : [character, ""]));
  return (start, end = cells.length) => {
    const part = cells.slice(start, end);
    if (part[0] === "") part[0] = UNREADABLE;
    if (part.length > 0 && cells[end] === "") part[part.length - 1] = UNREADABLE;
    return part.join("");
  };
}

/** Most values are a few characters long, and a loop then beats a regular expression. */
export function isPrintableAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/** The first character that an attribute does not allow. Digits are a matter for the number check. */
export function illegalCharacter(text: string, attr: Attribute): string | undefined {
  if (!text) return undefined;
  if (attr === "an") return OUTSIDE_AN.exec(text)?.[0];
  if (isPrintableAscii(text)) return undefined;
  if (attr !== "j") return OUTSIDE_PRINTABLE.exec(text)?.[0];
  if (!CONTROL.test(text) && isJapaneseText(text)) return undefined;
  return [...text].find((character) => OUTSIDE_PRINTABLE.test(character) && !pairOfCharacter(character));
}

/** The likely slip behind a character that was refused. */
export function whatIsWrongWith(text: string): Text | undefined {
  if (/[\u3000\uff01-\uff5e]/.test(text)) return checkText.fullWidth;
  if (/[\uff61-\uff9f]/.test(text)) return checkText.halfWidthKana;
  return /^[a-z]$/.test(text) ? checkText.lowerCase : undefined;
}

const MAX_KEPT_BLANK = 2000;
const blanks: string[] = [];

export function spaces(width: number): string {
  // A defective line may have any width.
  if (width > MAX_KEPT_BLANK) return " ".repeat(width);
  // Joined, since `repeat` makes a rope that is slow to compare and to copy.
  blanks[width] ??= Array(width).fill(" ").join("");
  return blanks[width];
}

export function isPadding(text: string): boolean {
  return text === "" || (text.charCodeAt(0) === 0x20 && text === spaces(text.length));
}

/** Unlike `trimEnd`, this leaves full-width spaces and tabs: they are not padding. */
export function trimPadding(text: string): string {
  let end = text.length;
  if (end === 0 || text.charCodeAt(end - 1) !== 0x20) return text;
  if (end === 1 || isPadding(text)) return "";
  if (end > LONG_LINE) {
    const gap = text.indexOf("  ");
    if (gap >= 0 && text.slice(gap) === spaces(end - gap)) return text.slice(0, gap);
  }
  while (text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

const MAX_QUOTED = 80;

/** Quotes users' text for a log or a terminal, so that no control character gets through. A long one ends in `…`. */
export function quote(text: string, room = MAX_QUOTED): string {
  const shown = text.length > room ? `${text.slice(0, room)}…` : text;
  return JSON.stringify(shown).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
