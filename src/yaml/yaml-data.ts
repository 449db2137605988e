import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, type Node, type Scalar, type YAMLMap } from "yaml";
import { MAX_TEXT_BYTES } from "../files/text-file.js";
import { yamlText } from "../language/catalogue/yaml.js";
import type { Text } from "../language/text.js";
import { MAX_DEPTH, type Refuse, TOO_DEEP } from "./yaml-syntax.js";

const MAX_VALUES = 250_000;
const MERGE_KEY = "<<";
const PLAIN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)$/;

type Data = string | Data[] | { [key: string]: Data };

/** A value, and what it would measure with its aliases written out. */
interface Measured {
  readonly data: Data;
  readonly values: number;
  readonly characters: number;
  readonly depth: number;
}

/**
 * A document's texts, lists and mappings, with aliases and merge keys resolved. An alias shares its anchor's value and
 * only adds to the measures, so a text that would expand without bound is refused before anything is expanded.
 */
export function plainData(contents: unknown, refuse: Refuse): Data {
  /** An anchor has no value while its own node is being read. */
  const anchors = new Map<string, Measured | undefined>();
  const total = { values: 0, characters: 0 };
  const refuseAt = (node: unknown, problem: Text): never => refuse((isNode(node) && node.range?.[0]) || 0, problem);
  return read(contents).data || {};

  function read(node: unknown): Measured {
    if (!isNode(node)) return { data: "", values: 0, characters: 0, depth: 0 };
    if (isAlias(node)) return count(node, resolve(node));
    const isLost = node.tag ? !PLAIN_TAG.test(node.tag) : node.anchor && isScalar(node) && node.value === "";
    if (isLost) refuseAt(node, yamlText.tag);

    if (node.anchor) anchors.set(node.anchor, undefined);
    const measured = isScalar(node) ? count(node, measureText(textOf(node))) : readCollection(node);
    if (node.anchor) anchors.set(node.anchor, measured);
    return measured;
  }

  function resolve(alias: Alias): Measured {
    const anchored = anchors.get(alias.source);
    if (anchored) return anchored;
    if (anchors.has(alias.source)) refuseAt(alias, yamlText.endlessAlias);
    // A masked password, typed as it is shown.
    if (/^\*+$/.test(alias.source)) return measureText(`*${alias.source}`);
    return refuseAt(alias, yamlText.alias);
  }

  function count(node: Node, measured: Measured): Measured {
    total.values += measured.values;
    total.characters += measured.characters;
    if (total.values <= MAX_VALUES && total.characters <= MAX_TEXT_BYTES) return measured;
    const limit = total.values > MAX_VALUES ? yamlText.values(MAX_VALUES) : yamlText.characters(MAX_TEXT_BYTES);
    return refuseAt(node, yamlText.tooMuch(limit));
  }

  function readCollection(node: Node): Measured {
    const before = { ...total };
    let depth = 1;
    const readMember = (member: unknown): Data => {
      const measured = read(member);
      depth = Math.max(depth, measured.depth + 1);
      return depth > MAX_DEPTH ? refuseAt(member, TOO_DEEP) : measured.data;
    };
    total.values++;
    const data = isMap(node) ? readMapping(node, readMember) : isSeq(node) ? node.items.map(readMember) : [];
    return { data, values: total.values - before.values, characters: total.characters - before.characters, depth };
  }

  /** A mapping's own keys win over merged ones, and those of an earlier source over those of a later one. */
  function readMapping({ items }: YAMLMap, readMember: (member: unknown) => Data): Data {
    const entries = new Map<string, Data>();
    const own = new Set<string>();
    for (const { key, value } of items) {
      const name = readMember(key);
      if (typeof name !== "string") return refuseAt(key, yamlText.keyNotText);
      if (/^[\u00a0\u3000]/.test(name)) refuseAt(key, yamlText.wideIndent);
      if (!value) refuseAt(key, yamlText.noValue);
      if (own.has(name)) refuseAt(key, yamlText.keyTwice(JSON.stringify(name)));
      own.add(name);
      if (name !== MERGE_KEY) {
        entries.set(name, readMember(value));
        continue;
      }
      for (const source of [readMember(value)].flat()) {
        if (typeof source === "string" || Array.isArray(source)) refuseAt(key, yamlText.merge);
        for (const [merged, data] of Object.entries(source)) if (!entries.has(merged)) entries.set(merged, data);
      }
    }
    return Object.fromEntries(entries);
  }
}

const measureText = (text: string): Measured => ({ data: text, values: 1, characters: text.length, depth: 0 });

function textOf({ type, value }: Scalar): string {
  return type === "PLAIN" && (value === "null" || value === "~") ? "" : String(value);
}
