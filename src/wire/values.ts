import { encodingText } from "../language/catalogue/wire/encoding.js";
import { memberReader } from "../runtime/member-reader.js";
import { memoize } from "../runtime/memoize.js";
import { objectReader, type Reader } from "../runtime/object-reader.js";
import { EncodingError, memberOf, readItem, textOf } from "./item.js";
import type { Item, LayoutNode, Value, Values } from "./layout/model.js";

/** Reads the value of each of these nodes. */
export const membersOf = memoize((nodes: readonly LayoutNode[]) => memberReader(nodes.map(({ key }) => key)));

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

const keysTo = memoize(({ path }: Item) => path.split("."));

/** The value of an item, at the given position in each repetition around it, the outer one first. */
export function valueAt(values: unknown, item: Item, ...indexes: number[]): unknown {
  let depth = 0;
  return keysTo(item).reduce((outer, key) => {
    const value = memberOf(outer, key);
    return Array.isArray(value) ? value[indexes[depth++] ?? 0] : value;
  }, values);
}

/** Copies the items of some nodes as reading would give them, but at any width and count: a user's table may have more room. */
export function copyValues(nodes: readonly LayoutNode[], values: unknown): Values {
  return groupCopier(nodes)(values);
}

/** Makes new values for some nodes, each from the value that the node has. */
function mapper(map: (node: LayoutNode, value: unknown) => Value) {
  return memoize((nodes: readonly LayoutNode[]): Reader<unknown, Values> => {
    const readMembers = membersOf(nodes);
    const build = objectReader<readonly unknown[], Value>(
      nodes.map((node, index) => [node.key, (members) => map(node, members[index])]),
    );
    return (values) => build(readMembers(values));
  });
}

const groupCopier = mapper(copyValue);

function copyValue(node: LayoutNode, value: unknown): Value {
  if (node.kind === "item") return readItem(node, textOf(node, value));
  if (node.kind === "group") return copyValues(node.nodes, value);
  return withoutBlankTail(occurrencesOf(value).map((occurrence) => copyValue(node.of, occurrence)));
}

/** Values in the shape of a wider table: what they lack is blank, and what has come to repeat is a list. */
export function widened(nodes: readonly LayoutNode[], values: unknown): Values {
  return groupWidener(nodes)(values);
}

const groupWidener = mapper(widenedValue);

function widenedValue(node: LayoutNode, value: unknown): Value {
  if (node.kind === "item") return typeof value === "string" ? value : "";
  if (node.kind === "group") return widened(node.nodes, value);
  return withoutBlankTail(
    (Array.isArray(value) ? value : [value]).map((occurrence) => widenedValue(node.of, occurrence)),
  );
}

export function occurrencesOf(value: unknown): readonly unknown[] {
  if (value && !Array.isArray(value)) throw new EncodingError([], encodingText.list);
  return Array.isArray(value) ? value : [];
}
