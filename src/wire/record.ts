import { memoize } from "../runtime/memoize.js";
import { objectReader } from "../runtime/object-reader.js";
import { byteCutter, type Cutter } from "./characters.js";
import { placedBelow, readItem, writeItem } from "./item.js";
import type { Item } from "./layout/model.js";
import { membersOf } from "./values.js";

/** Fields that share one line with nothing between them: a header, or a slot of the result code. */
export type Fields = Record<string, string>;

interface Span {
  readonly item: Item;
  readonly start: number;
  readonly end: number;
}

const shapeOf = memoize((items: readonly Item[]) => {
  let width = 0;
  const spans = items.map((item): Span => {
    width += item.width;
    return { item, start: width - item.width, end: width };
  });
  const byKey = new Map(spans.map((span) => [span.item.key, span]));
  const read = objectReader<Cutter, string>(
    spans.map(({ item, start, end }) => [item.key, (cut) => readItem(item, cut(start, end))]),
  );
  return { width, byKey, read };
});

export function recordWidth(items: readonly Item[]): number {
  return shapeOf(items).width;
}

/** Where a field lies in its record. */
export function spanOf(items: readonly Item[], key: string): Span {
  const span = shapeOf(items).byKey.get(key);
  if (!span) throw new Error(`The record has no field ${key}`);
  return span;
}

export function readRecord(items: readonly Item[], line: string): Fields {
  return shapeOf(items).read(byteCutter(line));
}

export function writeRecord(items: readonly Item[], fields: object): string {
  let line = "";
  const values = membersOf(items)(fields);
  for (const [index, item] of items.entries()) {
    try {
      line += writeItem(item, values[index]);
    } catch (error) {
      throw placedBelow(item.key, error);
    }
  }
  return line;
}

export function zeroPadded(items: readonly Item[], key: string, value: number): string {
  return String(value).padStart(spanOf(items, key).item.width, "0");
}
