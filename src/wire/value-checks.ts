import { checkText } from "../language/catalogue/wire/checks.js";
import { type Prose, sentences, type Text } from "../language/text.js";
import { memoize } from "../runtime/memoize.js";
import { isDay, isTime } from "../time/stamp.js";
import { byteWidth, illegalCharacter, quote, whatIsWrongWith } from "./characters.js";
import type { Format, Item, ItemCheck } from "./layout/model.js";

/** The code tables, as the registry has extended them. */
export interface CodeBook {
  has(table: string, code: string): boolean;
  /** What to add to the registry to make the code known. */
  remedy(table: string, code: string): Prose;
}

export interface Problem {
  readonly check: ItemCheck;
  readonly detail?: Prose;
}

const FORMATS: Record<Format, { test: (value: string) => boolean; expected: Text }> = {
  date: { test: isDay, expected: checkText.date },
  time: { test: isTime, expected: checkText.time },
  offset: { test: (value) => /^(00000|[+-](0\d|1[0-4])[0-5]\d)$/.test(value), expected: checkText.offset },
  identifier: { test: (value) => /^[^ ,][^,]*$/.test(value), expected: checkText.identifier },
};

export function valueProblem(item: Item, value: string, line: string, codes: CodeBook): Problem | undefined {
  const illegal = item.attr === "n" ? undefined : illegalCharacter(value, item.attr);
  if (illegal) return { check: "characters", detail: whyIllegal(item, illegal) };
  // What reading has trimmed is spaces, and a legal `an` value is ASCII.
  const width = line.length + (!value || item.attr === "an" ? 0 : byteWidth(value) - value.length);
  if (width > item.width) {
    const detail = sentences(checkText.width(width, item.width), item.attr === "n" && whatIsWrongWith(value));
    return { check: "tooLong", detail };
  }
  if (!value) return undefined;

  const format = item.format && FORMATS[item.format];
  if (format && !format.test(value)) return { check: "format", detail: checkText.send(format.expected) };
  if (item.values && !Object.hasOwn(item.values, value)) {
    return { check: "value", detail: checkText.sendOneOf(Object.keys(item.values).join(", ")) };
  }
  if (item.attr === "n" && !isNumber(item, line))
    return { check: "number", detail: sentences(numberAdvice(item), whatIsWrongWith(value)) };
  if (item.pattern && !patternOf(item).test(value)) {
    return { check: "format", detail: item.note ?? checkText.mustMatch(item.pattern) };
  }
  if (item.table && !codes.has(item.table, value)) return { check: "table", detail: codes.remedy(item.table, value) };
  return undefined;
}

function whyIllegal({ attr, secretFrom }: Item, character: string): Text {
  if (secretFrom !== undefined) return checkText.secretCharacter(attr);
  return sentences(checkText.character(attr, quote(character)), whatIsWrongWith(character));
}

const patternOf = memoize(({ pattern }: Item) => new RegExp(`^(?:${pattern})$`));

const wholeDigits = ({ width, decimals }: Item): number => (decimals ? width - decimals - 1 : width);

function isNumber(item: Item, line: string): boolean {
  const match = /^ *0*(\d+)(?:\.(\d+))?$/.exec(line);
  return match !== null && (match[1] ?? "").length <= wholeDigits(item) && (match[2] ?? "").length <= item.decimals;
}

function numberAdvice(item: Item): Text {
  return item.decimals ? checkText.digitsAndDecimals(wholeDigits(item), item.decimals) : checkText.digits(item.width);
}
