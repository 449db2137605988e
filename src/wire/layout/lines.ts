import { memoize } from "../../runtime/memoize.js";
import type { Group, Item, LayoutNode } from "./model.js";

/** Lines count from 1 in each message. */
export const HEADER_LINE = 1;
export const FIRST_BODY_LINE = 2;

/** One line of a message in which every repetition runs to its full count. */
export interface Line {
  readonly item: Item;
  /** Counts from 1 in each repetition around the item, the outer one first. */
  readonly occurrences: readonly number[];
}

/** Each item once, in order. */
export function itemsOf(nodes: readonly LayoutNode[]): Item[] {
  return nodes.flatMap((node) => {
    if (node.kind === "item") return node;
    return itemsOf(node.kind === "group" ? node.nodes : [node.of]);
  });
}

export function mapItems(nodes: readonly LayoutNode[], change: (item: Item) => Item): LayoutNode[] {
  const inner = (node: Item | Group): Item | Group =>
    node.kind === "item" ? change(node) : { ...node, nodes: mapItems(node.nodes, change) };
  return nodes.map((node) => (node.kind === "repeat" ? { ...node, of: inner(node.of) } : inner(node)));
}

export function lineCount(node: LayoutNode): number {
  if (node.kind === "item") return 1;
  if (node.kind === "repeat") return node.count * lineCount(node.of);
  return linesOf(node.nodes).length;
}

export const linesOf = memoize((nodes: readonly LayoutNode[]): readonly Line[] =>
  nodes.flatMap((node) => expand(node, [])),
);

function expand(node: LayoutNode, occurrences: readonly number[]): Line[] {
  if (node.kind === "item") return [{ item: node, occurrences }];
  if (node.kind === "group") return node.nodes.flatMap((child) => expand(child, occurrences));
  return Array.from({ length: node.count }, (_, index) => expand(node.of, [...occurrences, index + 1])).flat();
}

/** `containers.seals[2][1]` */
export function labelOf({ item, occurrences }: Line): string {
  return item.path + occurrences.map((occurrence) => `[${occurrence}]`).join("");
}
