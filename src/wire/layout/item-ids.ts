import type { Item } from "./model.js";

const COUNTER = /#+$/;

/**
 * How a result code points at an item, given its occurrence in each repetition around it, the outer one first. An ID
 * such as `ML#` carries the innermost occurrence itself, which leaves the last four digits to the one around that.
 */
export function pointerTo({ id }: Item, occurrences: readonly number[]): { itemId: string; occurrence: number } {
  if (!id.endsWith("#")) return { itemId: id, occurrence: occurrences[0] ?? 0 };
  const itemId = id.replace(COUNTER, ({ length }) =>
    String(Math.min(occurrences.at(-1) ?? 1, 10 ** length - 1)).padStart(length, "0"),
  );
  return { itemId, occurrence: occurrences.length > 1 ? (occurrences[0] ?? 0) : 0 };
}

export function hasId({ id }: Item, itemId: string): boolean {
  return id.endsWith("#") ? new RegExp(`^${id.replaceAll("#", "\\d")}$`).test(itemId) : id === itemId;
}

/** The occurrences that a result code points at: the inverse of `pointerTo`. */
export function occurrencesIn({ id }: Item, itemId: string, occurrence: number): number[] {
  const inner = id.endsWith("#") ? Number(itemId.slice(id.indexOf("#"))) : 0;
  return [occurrence, inner].filter(Boolean);
}
