import { encodingText } from "../language/catalogue/wire/encoding.js";
import { memoize } from "../runtime/memoize.js";
import { objectReader, type Reader } from "../runtime/object-reader.js";
import { isPadding, spaces } from "./characters.js";
import { EncodingError, placedBelow, readItem, writeItem } from "./item.js";
import { lineCount } from "./layout/lines.js";
import { EXTRA, type LayoutNode, type Value, type Values } from "./layout/model.js";
import { feedOurKeys, inTheirShape } from "./strands.js";
import { membersOf, occurrencesOf } from "./values.js";

/** The lines of a body, and how many of them have been read. */
interface Cursor {
  readonly lines: readonly string[];
  next: number;
}

/** Reads a body's lines into values. A dropped tail reads as blank, and unused last occurrences are left out. */
export function readBody(nodes: readonly LayoutNode[], lines: readonly string[]): Values {
  return feedOurKeys(strandsOf(nodes), groupReader(nodes)({ lines, next: 0 }), blankOf);
}

const strandsOf = memoize((nodes: readonly LayoutNode[]) =>
  nodes.flatMap((node) => (node.kind === "group" ? [] : (node.strands ?? []))),
);

const blankOf = (node: LayoutNode): Value => nodeReader(node)({ lines: [], next: 0 });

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
  const count = lineCount(node);
  return (cursor) => {
    const end = cursor.next + count;
    let used = Math.min(end, cursor.lines.length);
    while (used > cursor.next && isPadding(cursor.lines[used - 1] ?? "")) used--;
    const occurrences: Value[] = [];
    while (cursor.next < used) occurrences.push(readOccurrence(cursor));
    cursor.next = end;
    return occurrences;
  };
}

function merged(earlier: Values, later: Values): Values {
  const both = Object.keys(later).filter((key) => Object.hasOwn(earlier, key));
  const joined = both.map((key) => [key, merged(earlier[key] as Values, later[key] as Values)]);
  return { ...earlier, ...later, ...Object.fromEntries(joined) };
}

/** Adds the lines of a value. */
type Writer = (value: unknown, lines: string[], blankExtras: boolean) => void;

/** Writes values as a body's lines. A closing repetition has only the occurrences in use; any other has them all. */
export function writeBody(nodes: readonly LayoutNode[], values: object, { blankExtras = false } = {}): string[] {
  const lines: string[] = [];
  const strands = strandsOf(nodes);
  const shaped = strands.length > 0 ? inTheirShape(strands, values, { oursOnly: blankExtras }) : values;
  bodyWriter(nodes)(shaped, lines, blankExtras);
  return lines;
}

const bodyWriter = memoize((nodes: readonly LayoutNode[]) => groupWriter(nodes, nodes.at(-1)));

function groupWriter(nodes: readonly LayoutNode[], closing?: LayoutNode): Writer {
  const readMembers = membersOf(nodes);
  const writers = nodes.map((node) => nodeWriter(node, node === closing));
  return (values, lines, blankExtras) => {
    const members = readMembers(values);
    let index = 0;
    try {
      for (; index < writers.length; index++) writers[index]?.(members[index], lines, blankExtras);
    } catch (error) {
      throw placedBelow(nodes[index]?.key ?? "", error);
    }
  };
}

function nodeWriter(node: LayoutNode, isClosing = false): Writer {
  if (node.kind === "item") {
    const blank = spaces(node.width);
    return (value, lines) => lines.push(value === undefined || value === "" ? blank : writeItem(node, value));
  }
  if (node.kind === "group") {
    const write = groupWriter(node.nodes);
    if (node.key !== EXTRA) return write;
    return (value, lines, blankExtras) => write(blankExtras ? undefined : value, lines, blankExtras);
  }
  const write = nodeWriter(node.of);
  return (value, lines, blankExtras) => {
    const occurrences = occurrencesOf(value);
    if (occurrences.length > node.count) {
      throw new EncodingError([], encodingText.tooMany(occurrences.length, node.count));
    }
    const count = isClosing ? occurrences.length : node.count;
    let index = 0;
    try {
      for (; index < count; index++) write(occurrences[index], lines, blankExtras);
    } catch (error) {
      throw placedBelow(index, error);
    }
  };
}
