import { below, memberOf, readItem, writeItem } from "./body.js";
import { byteCutter } from "./characters.js";
import type { Item } from "./layout/model.js";

/** Fields that share one line with nothing between them: a header, or a slot of the result code. */
export type Fields = Record<string, string>;

export function recordWidth(items: readonly Item[]): number {
  return items.reduce((sum, { width }) => sum + width, 0);
}

export function readRecord(items: readonly Item[], line: string): Fields {
  const cut = byteCutter(line);
  const fields: Fields = {};
  let offset = 0;
  for (const item of items) {
    fields[item.key] = readItem(item, cut(offset, offset + item.width));
    offset += item.width;
  }
  return fields;
}

export function writeRecord(items: readonly Item[], fields: object): string {
  let line = "";
  for (const item of items) line += below(item.key, () => writeItem(item, memberOf(fields, item.key)));
  return line;
}

/** Where a field lies in its record. */
export function spanOf(items: readonly Item[], key: string): { start: number; end: number } {
  const index = items.findIndex((item) => item.key === key);
  return { start: recordWidth(items.slice(0, index)), end: recordWidth(items.slice(0, index + 1)) };
}

export function zeroPadded(items: readonly Item[], key: string, value: number): string {
  return String(value).padStart(items.find((item) => item.key === key)?.width ?? 0, "0");
}
