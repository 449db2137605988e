import { byteWidth, illegalCharacter, isPrintableAscii, quote, spaces, trimPadding } from "./characters.js";
import type { Item } from "./layout/model.js";

/** Values that do not fit their layout. Nothing is ever cut or substituted to make them fit. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";
  /** The keys and positions that lead to the value. */
  readonly path: readonly (string | number)[];
  readonly problem: string;

  constructor(path: readonly (string | number)[], problem: string) {
    super(`${path.join(".")}: ${problem}`);
    this.path = path;
    this.problem = problem;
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
  if (item.attr !== "n") return item.implied && text ? item.implied + text : text;
  let start = 0;
  while (start < text.length && text[start] === " ") start++;
  return text.slice(start);
}

/** Pads one value to its item's width. `true` stands for the only value of a flag. */
export function writeItem(item: Item, value: unknown): string {
  const text = withoutImplied(item, textOf(item, value));
  if (!text) return spaces(item.width);
  const isPlain = isPrintableAscii(text);
  const illegal = isPlain ? undefined : illegalCharacter(text, "j");
  if (illegal)
    throw misfit(item, text, `holds ${quote(illegal)}, which the wire cannot carry. Use ASCII or JIS X 0208.`);
  const width = isPlain ? text.length : byteWidth(text);
  if (width > item.width) throw misfit(item, text, `takes ${width} bytes, but the item has ${item.width}. Shorten it.`);
  return padItem(item, text, item.width - width);
}

function withoutImplied({ implied, width }: Item, text: string): string {
  return implied && text.length > width && text.startsWith(implied) ? text.slice(implied.length) : text;
}

function misfit(item: Item, text: string, problem: string): EncodingError {
  const shown = item.secretFrom === undefined ? quote(text) : "the value";
  return new EncodingError([], `${shown} for ${item.name} ${problem}`);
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
  throw new EncodingError([], `expected one value for ${item.name}, as text.`);
}

export function memberOf(values: unknown, key: string): unknown {
  return typeof values === "object" && values ? (values as Record<string, unknown>)[key] : undefined;
}
