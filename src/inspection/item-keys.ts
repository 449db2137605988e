import { encodingText } from "../language/catalogue/wire/encoding.js";
import { below, EncodingError } from "../wire/item.js";
import type { LayoutNode } from "../wire/layout/model.js";

type Members = Record<string, unknown>;

const isMembers = (value: unknown): value is Members => typeof value === "object" && !!value && !Array.isArray(value);
const innerOf = (node: LayoutNode) => (node.kind === "repeat" ? node.of : node);
const folded = (name: string): string => name.normalize("NFKC").replace(/\s/g, "");

/**
 * A document's items under their own keys, where it has used another name that `layout show` or `decode` prints: a dotted
 * key (`containers.seals[2][1]`), an item ID or a Japanese name. What names nothing is left for the encoder.
 */
export function underOwnKeys(nodes: readonly LayoutNode[], items: object): object {
  const own: Members = Object.create(null);
  for (const [written, value] of Object.entries(items)) {
    below(written, () => {
      const [, name = written, positions = ""] = /^(.*?)((?:\[[1-9]\d{0,3}\])*)$/s.exec(written) ?? [];
      const route = routeTo(nodes, name);
      const indexes = (positions.match(/\d+/g) ?? []).map((position) => Number(position) - 1);
      const isKnown = route && indexes.length <= route.filter(({ kind }) => kind === "repeat").length;
      merge(own, isKnown ? (nested(route, indexes, within(route.at(-1), value)) as Members) : { [written]: value });
    });
  }
  return { ...own };
}

/** The node that a name stands for, after those around it. */
function routeTo(nodes: readonly LayoutNode[], name: string): LayoutNode[] | undefined {
  const node = nodes.find(({ key }) => key === name);
  if (node) return [node];
  const routes = routesIn(nodes);
  const dotted = (route: readonly LayoutNode[]): string => route.map(({ key }) => key).join(".");
  const byKey = routes.find((route) => dotted(route) === name);
  if (byKey) return byKey;

  const named = routes.filter((route) => {
    const item = innerOf(route.at(-1) as LayoutNode);
    return item.kind === "item" && name !== "" && [item.id, folded(item.name)].includes(folded(name));
  });
  if (named.length > 1) throw new EncodingError([], encodingText.ambiguous(named.map(dotted).join(", ")));
  return named[0];
}

function routesIn(nodes: readonly LayoutNode[]): LayoutNode[][] {
  return nodes.flatMap((node) => {
    const inner = innerOf(node);
    return [[node], ...(inner.kind === "group" ? routesIn(inner.nodes).map((route) => [node, ...route]) : [])];
  });
}

function within(node: LayoutNode | undefined, value: unknown): unknown {
  const group = node && innerOf(node);
  if (group?.kind !== "group") return value;
  if (Array.isArray(value)) return value.map((one, index) => below(index, () => within(group, one)));
  return isMembers(value) ? underOwnKeys(group.nodes, value) : value;
}

/** Without a position, a list gives one value to each occurrence, and a single value is the first one's. */
function nested([node, ...inner]: readonly LayoutNode[], indexes: readonly number[], value: unknown): unknown {
  if (!node) return value;
  if (node.kind !== "repeat") return { [node.key]: nested(inner, indexes, value) };
  const [index, ...deeper] = indexes;
  if (index !== undefined) return { [node.key]: [...Array(index), nested(inner, deeper, value)] };
  if (inner.length === 0) return { [node.key]: value };
  const isForInner = inner.at(-1)?.kind === "repeat" && !(Array.isArray(value) && value.every(Array.isArray));
  const occurrences =
    Array.isArray(value) && !isForInner ? value : [isForInner && !Array.isArray(value) ? [value] : value];
  return { [node.key]: occurrences.map((one) => nested(inner, [], one)) };
}

function merge(into: Members, added: Members): void {
  for (const [key, value] of Object.entries(added)) into[key] = merged(into[key], value);
}

function merged(earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || later === undefined) return earlier ?? later;
  if (Array.isArray(earlier) && Array.isArray(later)) {
    return Array.from({ length: Math.max(earlier.length, later.length) }, (_, at) => merged(earlier[at], later[at]));
  }
  if (!isMembers(earlier) || !isMembers(later)) throw new EncodingError([], encodingText.givenTwice);
  const both = Object.assign(Object.create(null), earlier);
  merge(both, later);
  return { ...both };
}
