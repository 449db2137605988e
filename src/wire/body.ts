import { memoize } from "../runtime/memoize.js";
import { objectReader, type Reader } from "../runtime/object-reader.js";
import { EncodingError, memberOf, placedBelow, readItem, textOf, writeItem } from "./item.js";
import { EXTRA, type Item, type LayoutNode, type Value, type Values } from "./layout/model.js";

export function isBlank(value: Value | undefined): boolean {
  if (value === undefined || typeof value === "string") return !value;
  return (Array.isArray(value) ? value : Object.values(value)).every(isBlank);
}

/** The lines of a body, and how many of them have been read. */
interface Cursor {
  readonly lines: readonly string[];
  next: number;
}

/** Reads a body's lines into values. A dropped tail reads as blank, and unused last occurrences are left out. */
export function readBody(nodes: readonly LayoutNode[], lines: readonly string[]): Values {
  return groupReader(nodes)({ lines, next: 0 });
}

const groupReader = memoize((nodes: readonly LayoutNode[]): Reader<Cursor, Values> => {
  const members = nodes.map((node) => [node.key, nodeReader(node)] as const);
  if (new Set(nodes.map(({ key }) => key)).size === nodes.length) return objectReader(members);
  // A user's table has parted a group, and the parts become one again.
  return (cursor) => members.map(([key, read]): Values => ({ [key]: read(cursor) })).reduce(merged);
});

function nodeReader(node: LayoutNode): Reader<Cursor, Value> {
  if (node.kind === "item") return (cursor) => readItem(node, cursor.lines[cursor.next++] ?? "");
  if (node.kind === "group" && node.lacks) {
    const readLacking = nodeReader(node.lacks);
    return () => readLacking({ lines: [], next: 0 });
  }
  if (node.kind === "group") return groupReader(node.nodes);
  const readOccurrence = nodeReader(node.of);
  return (cursor) => {
    const occurrences: Value[] = [];
    while (occurrences.length < node.count && cursor.next < cursor.lines.length)
      occurrences.push(readOccurrence(cursor));
    return withoutBlankTail(occurrences);
  };
}

function merged(earlier: Values, later: Values): Values {
  const both = Object.keys(later).filter((key) => Object.hasOwn(earlier, key));
  const joined = both.map((key) => [key, merged(earlier[key] as Values, later[key] as Values)]);
  return { ...earlier, ...later, ...Object.fromEntries(joined) };
}

function withoutBlankTail(occurrences: Value[]): Value[] {
  while (occurrences.length > 0 && isBlank(occurrences.at(-1))) occurrences.pop();
  return occurrences;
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

function occurrencesOf(value: unknown): readonly unknown[] {
  if (value && !Array.isArray(value)) throw new EncodingError([], "expected a list, since it repeats.");
  return Array.isArray(value) ? value : [];
}

/** Writes values as a body's lines. A closing repetition has only the occurrences in use; any other has them all. */
export function writeBody(nodes: readonly LayoutNode[], values: object, { blankExtras = false } = {}): string[] {
  const lines: string[] = [];
  const closing = nodes.at(-1);
  for (const node of nodes) write(node, node.key, memberOf(values, node.key));
  return lines;

  function write(node: LayoutNode, place: string | number, value: unknown): void {
    try {
      if (node.kind === "item") {
        lines.push(writeItem(node, value));
      } else if (node.kind === "group") {
        const members = blankExtras && node.key === EXTRA ? undefined : value;
        for (const member of node.nodes) write(member, member.key, memberOf(members, member.key));
      } else {
        const occurrences = occurrencesOf(value);
        if (occurrences.length > node.count) {
          throw new EncodingError([], `${occurrences.length} occurrences, but there is room for ${node.count}.`);
        }
        const count = node === closing ? occurrences.length : node.count;
        for (let index = 0; index < count; index++) write(node.of, index, occurrences[index]);
      }
    } catch (error) {
      throw placedBelow(place, error);
    }
  }
}

/** The value of an item, in the given occurrence of a repetition around it. */
export function valueAt(values: unknown, item: Item, index = 0): unknown {
  return item.path.split(".").reduce((outer, key) => {
    const value = memberOf(outer, key);
    return Array.isArray(value) ? value[index] : value;
  }, values);
}
