import { encodingText } from "../language/catalogue/wire/encoding.js";
import { memoize } from "../runtime/memoize.js";
import { objectReader, type Reader } from "../runtime/object-reader.js";
import { EncodingError, memberOf, readItem, textOf } from "./item.js";
import type { Item, LayoutNode, Value, Values } from "./layout/model.js";

export function isBlank(value: Value | undefined): boolean {
  if (value === undefined || typeof value === "string") return !value;
  if (Array.isArray(value)) return value.every(isBlank);
  for (const key in value) if (!isBlank(value[key])) return false;
  return true;
}

export function withoutBlankTail(occurrences: Value[]): Value[] {
  while (occurrences.length > 0 && isBlank(occurrences.at(-1))) occurrences.pop();
  return occurrences;
}

/** The value of an item, at the given position in each repetition around it, the outer one first. */
export function valueAt(values: unknown, item: Item, ...indexes: number[]): unknown {
  let depth = 0;
  return item.path.split(".").reduce((outer, key) => {
    const value = memberOf(outer, key);
    return Array.isArray(value) ? value[indexes[depth++] ?? 0] : value;
  }, values);
}

/** Copies the items of some nodes as reading would give them, but at any width and count: a user's table may have more room. */
export function copyValues(nodes: readonly LayoutNode[], values: unknown): Values {
  return groupCopier(nodes)(values);
}

const groupCopier = memoize(
  (nodes: readonly LayoutNode[]): Reader<unknown, Values> =>
    objectReader(nodes.map((node) => [node.key, (values) => copyValue(node, memberOf(values, node.key))])),
);

function copyValue(node: LayoutNode, value: unknown): Value {
  if (node.kind === "item") return readItem(node, textOf(node, value));
  if (node.kind === "group") return copyValues(node.nodes, value);
  return withoutBlankTail(occurrencesOf(value).map((occurrence) => copyValue(node.of, occurrence)));
}

/** Values in the shape of a wider table: what they lack is blank, and what has come to repeat is a list. */
export function widened(nodes: readonly LayoutNode[], values: unknown): Values {
  return Object.fromEntries(nodes.map((node) => [node.key, widenedValue(node, memberOf(values, node.key))]));
}

function widenedValue(node: LayoutNode, value: unknown): Value {
  if (node.kind === "item") return typeof value === "string" ? value : "";
  if (node.kind === "group") return widened(node.nodes, value);
  return withoutBlankTail([value].flat().map((occurrence) => widenedValue(node.of, occurrence)));
}

export function occurrencesOf(value: unknown): readonly unknown[] {
  if (value && !Array.isArray(value)) throw new EncodingError([], encodingText.list);
  return Array.isArray(value) ? value : [];
}
