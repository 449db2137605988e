import { encodingText } from "../language/catalogue/wire/encoding.js";
import { asText, type Prose, phrase, sentences, type Text } from "../language/text.js";
import {
  byteWidth,
  illegalCharacter,
  isPrintableAscii,
  quote,
  spaces,
  trimPadding,
  whatIsWrongWith,
} from "./characters.js";
import type { Item } from "./layout/model.js";

/** Values that do not fit their layout. Nothing is ever cut or substituted to make them fit. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";
  /** The keys and positions that lead to the value. */
  readonly path: readonly (string | number)[];
  readonly problem: Text;
  /** The path and the problem. `message` is its English. */
  readonly text: Text;

  constructor(path: readonly (string | number)[], problem: Prose) {
    const text = phrase`${path.join(".")}: ${problem}`;
    super(text.en);
    this.text = text;
    this.path = path;
    this.problem = asText(problem);
  }
}

/** The same error, as seen from the group or list that holds `key`. */
export function placedBelow(key: string | number, error: unknown): unknown {
  return error instanceof EncodingError ? new EncodingError([key, ...error.path], error.problem) : error;
}

/** Runs `write`, and places an error of its below `key`. */
export function below<Written>(key: string | number, write: () => Written): Written {
  try {
    return write();
  } catch (error) {
    throw placedBelow(key, error);
  }
}

export function readItem(item: Item, line: string): string {
  const text = trimPadding(line);
  if (!text) return text;
  if (item.attr !== "n") return item.implied ? item.implied + text : text;
  let start = 0;
  while (text.charCodeAt(start) === 0x20) start++;
  return text.slice(start);
}

/** Pads one value to its item's width. `true` stands for the only value of a flag. */
export function writeItem(item: Item, value: unknown): string {
  const text = withoutImplied(item, textOf(item, value));
  if (!text) return spaces(item.width);
  const isPlain = isPrintableAscii(text);
  const illegal = isPlain ? undefined : illegalCharacter(text, "j");
  if (illegal) throw misfit(item, text, encodingText.cannotCarry(quote(illegal)));
  const width = isPlain ? text.length : byteWidth(text);
  if (width > item.width) {
    const cause = item.attr === "j" ? undefined : whatIsWrongWith(text);
    throw misfit(item, text, sentences(encodingText.tooWide(width, item.width), cause ?? encodingText.shorten));
  }
  return padItem(item, text, item.width - width);
}

function withoutImplied({ implied, width }: Item, text: string): string {
  return implied && text.length > width && text.startsWith(implied) ? text.slice(implied.length) : text;
}

function misfit(item: Item, text: string, problem: Text): EncodingError {
  const shown = item.secretFrom === undefined ? asText(quote(text)) : encodingText.theValue;
  return new EncodingError([], encodingText.misfit(shown, item.name, problem));
}

/** Aligns a text in its item. One that is too long stays as it is. */
export function padItem(item: Item, text: string, spare = item.width - byteWidth(text)): string {
  const padding = spaces(Math.max(spare, 0));
  return item.attr === "n" ? padding + text : text + padding;
}

export function textOf(item: Item, value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null || value === false) return "";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  const [only, other] = Object.keys(item.values ?? {});
  if (value === true && only && !other) return only;
  throw new EncodingError([], encodingText.oneValue(item.name));
}

export function memberOf(values: unknown, key: string): unknown {
  return typeof values === "object" && values ? (values as Record<string, unknown>)[key] : undefined;
}
