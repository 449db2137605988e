import { byteWidth, illegalCharacter, quote, trimPadding } from "./characters.js";
import { EXTRA, type Item, type LayoutNode, type Value, type Values } from "./layout/model.js";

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

/** Runs `write`, and places an error of its below `key`. */
export function below<Written>(key: string | number, write: () => Written): Written {
  try {
    return write();
  } catch (error) {
    throw error instanceof EncodingError ? new EncodingError([key, ...error.path], error.problem) : error;
  }
}

export function isBlank(value: Value | undefined): boolean {
  if (value === undefined || typeof value === "string") return !value;
  return Object.values(value).every(isBlank);
}

export function readItem(item: Item, line: string): string {
  const text = trimPadding(line);
  return item.attr === "n" ? text.replace(/^ +/, "") : text;
}

/** Reads a body's lines into values. A dropped tail reads as blank, and unused last occurrences are left out. */
export function readBody(nodes: readonly LayoutNode[], lines: readonly string[]): Values {
  let next = 0;
  return readGroup(nodes);

  function readGroup(members: readonly LayoutNode[], values: Values = {}): Values {
    for (const member of members) {
      if (member.kind !== "group") values[member.key] = read(member);
      else if (member.lacks) Object.assign(values, readBody([member.lacks], []));
      else values[member.key] = readGroup(member.nodes, values[member.key] as Values | undefined);
    }
    return values;
  }

  function read(node: LayoutNode): Value {
    if (node.kind === "item") return readItem(node, lines[next++] ?? "");
    if (node.kind === "group") return readGroup(node.nodes);
    const occurrences: Value[] = [];
    while (occurrences.length < node.count && next < lines.length) occurrences.push(read(node.of));
    return withoutBlankTail(occurrences);
  }
}

function withoutBlankTail(occurrences: Value[]): Value[] {
  while (occurrences.length > 0 && isBlank(occurrences.at(-1))) occurrences.pop();
  return occurrences;
}

/** Copies the items of some nodes as reading would give them, but at any width and count: a user's table may have more room. */
export function copyValues(nodes: readonly LayoutNode[], values: unknown): Values {
  const copied: Values = {};
  for (const node of nodes) copied[node.key] = copyValue(node, memberOf(values, node.key));
  return copied;
}

function copyValue(node: LayoutNode, value: unknown): Value {
  if (node.kind === "item") return readItem(node, textOf(node, value));
  if (node.kind === "group") return copyValues(node.nodes, value);
  return withoutBlankTail(occurrencesOf(value).map((occurrence) => copyValue(node.of, occurrence)));
}

function occurrencesOf(value: unknown): readonly unknown[] {
  if (value && !Array.isArray(value)) throw new EncodingError([], "expected a list, since it repeats.");
  return Array.isArray(value) ? value : [];
}

/** Pads one value to its item's width. `true` stands for the only value of a flag. */
export function writeItem(item: Item, value: unknown): string {
  const text = textOf(item, value);
  if (!text) return " ".repeat(item.width);
  const refuse = (problem: string): never => {
    const shown = item.secretFrom === undefined ? quote(text) : "the value";
    throw new EncodingError([], `${shown} for ${item.name} ${problem}`);
  };
  const illegal = illegalCharacter(text, "j");
  if (illegal) refuse(`holds ${quote(illegal)}, which the wire cannot carry. Use ASCII or JIS X 0208.`);
  const spare = item.width - byteWidth(text);
  if (spare < 0) refuse(`takes ${item.width - spare} bytes, but the item has ${item.width}. Shorten it.`);
  return padItem(item, text, spare);
}

/** Aligns a text in its item. One that is too long stays as it is. */
export function padItem(item: Item, text: string, spare = item.width - byteWidth(text)): string {
  const padding = " ".repeat(Math.max(spare, 0));
  return item.attr === "n" ? padding + text : text + padding;
}

function textOf(item: Item, value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null || value === false) return "";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  const [only, other] = Object.keys(item.values ?? {});
  if (value === true && only && !other) return only;
  throw new EncodingError([], `expected one value for ${item.name}, as text.`);
}

/** Writes values as a body's lines. A closing repetition has only the occurrences in use; any other has them all. */
export function writeBody(nodes: readonly LayoutNode[], values: object, { blankExtras = false } = {}): string[] {
  const lines: string[] = [];
  for (const node of nodes) below(node.key, () => write(node, memberOf(values, node.key), node === nodes.at(-1)));
  return lines;

  function write(node: LayoutNode, value: unknown, isClosing: boolean): void {
    if (node.kind === "item") {
      lines.push(writeItem(node, value));
    } else if (node.kind === "group") {
      const members = blankExtras && node.key === EXTRA ? undefined : value;
      for (const member of node.nodes) below(member.key, () => write(member, memberOf(members, member.key), false));
    } else {
      const occurrences = occurrencesOf(value);
      if (occurrences.length > node.count) {
        throw new EncodingError([], `${occurrences.length} occurrences, but there is room for ${node.count}.`);
      }
      const count = isClosing ? occurrences.length : node.count;
      for (let index = 0; index < count; index++) below(index, () => write(node.of, occurrences[index], false));
    }
  }
}

export function memberOf(values: unknown, key: string): unknown {
  return typeof values === "object" && values ? (values as Record<string, unknown>)[key] : undefined;
}

/** The value of an item, in the given occurrence of a repetition around it. */
export function valueAt(values: unknown, item: Item, index = 0): unknown {
  return item.path.split(".").reduce((outer, key) => {
    const value = memberOf(outer, key);
    return Array.isArray(value) ? value[index] : value;
  }, values);
}
