import { encodingText } from "../language/catalogue/wire/encoding.js";
import type { Text } from "../language/text.js";
import { parseDay, parseTime } from "../time/spellings.js";
import { byteWidth, quote } from "../wire/characters.js";
import { below, EncodingError } from "../wire/item.js";
import type { Format, Item, LayoutNode } from "../wire/layout/model.js";

interface Spelling {
  readonly parse: (text: string) => string | undefined;
  readonly expected: Text;
}

const SPELLINGS: Partial<Record<Format, Spelling>> = {
  date: { parse: parseDay, expected: encodingText.date },
  time: { parse: parseTime, expected: encodingText.time },
  offset: { parse: (text) => /^([+-]\d\d):(\d\d)$/.exec(text)?.slice(1).join(""), expected: encodingText.offset },
};

/**
 * A document's items, with dates, times and flags spelt as the wire wants them. Every other value stays as it is
 * written, even an invalid one, so that refusals can be tested. What has the wrong shape is left for the encoder.
 */
export function inWireSpelling(nodes: readonly LayoutNode[], items: object): object {
  const respelt: Record<string, unknown> = { ...items };
  for (const node of nodes) {
    if (node.key in respelt) respelt[node.key] = below(node.key, () => respell(node, respelt[node.key]));
  }
  return respelt;
}

function respell(node: LayoutNode, value: unknown): unknown {
  if (node.kind === "item") return typeof value === "string" ? respellItem(node, value) : value;
  if (Array.isArray(value)) {
    return node.kind === "repeat" ? value.map((one, index) => below(index, () => respell(node.of, one))) : value;
  }
  return node.kind === "group" && typeof value === "object" && value ? inWireSpelling(node.nodes, value) : value;
}

function respellItem({ format, values = {}, width, name }: Item, text: string): string | boolean {
  const fits = byteWidth(text) <= width;
  if (!fits && /^(true|false)$/.test(text) && Object.keys(values).length === 1) return text === "true";
  const spelling = format && SPELLINGS[format];
  const respelt = spelling?.parse(text);
  if (respelt || fits || !spelling) return respelt ?? text;
  throw new EncodingError([], encodingText.misspelt(quote(text), name, spelling.expected));
}
