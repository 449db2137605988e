import { memoize } from "../../runtime/memoize.js";
import { itemsOf } from "./lines.js";
import type { Group, Item, LayoutNode, OutputLayout, ProcedureLayout } from "./model.js";

/** The procedure once for each of its earlier tables, with that table in place of today's. */
export const earlierLayouts = memoize((layout: ProcedureLayout | OutputLayout): readonly ProcedureLayout[] => {
  if (!("senders" in layout)) return [];
  return (layout.earlier ?? []).map(({ release, nodes, subject, ruleItems }) => {
    const theirs = (item: Item): Item => itemsOf(nodes).find(({ path }) => path === item.path) ?? item;
    const rules = [...layout.rules].map(
      ([name, rule]) => [name, { ...rule, items: ruleItems.get(name) ?? rule.items.map(theirs) }] as const,
    );
    return { ...layout, release, earlier: [], nodes, subject, rules: new Map(rules) };
  });
});

/** The release whose table a layout is, unless it is today's. */
export const releaseOf = (layout: ProcedureLayout | OutputLayout | undefined): string | undefined =>
  layout && "release" in layout ? layout.release : undefined;

/** The keys of all of a procedure's tables. A business module sees them all, whichever table its message has. */
export const nodesOfAllTables = memoize(({ nodes, earlier = [] }: ProcedureLayout): readonly LayoutNode[] =>
  earlier.reduce((all, table) => united(all, table.nodes), nodes),
);

function united(today: readonly LayoutNode[], earlier: readonly LayoutNode[]): LayoutNode[] {
  const dropped = earlier.filter(({ key }) => !today.some((node) => node.key === key));
  const kept = today.map((node) => {
    const other = earlier.find(({ key }) => key === node.key);
    if (!other) return node;
    const inner = unitedInner(node.kind === "repeat" ? node.of : node, other.kind === "repeat" ? other.of : other);
    const repetition = [node, other].find((each) => each.kind === "repeat");
    return repetition ? { ...repetition, of: inner } : inner;
  });
  return [...kept, ...dropped];
}

function unitedInner(today: Item | Group, earlier: Item | Group): Item | Group {
  if (today.kind === "item" && earlier.kind === "item") return today;
  if (today.kind === "group" && earlier.kind === "group")
    return { ...today, nodes: united(today.nodes, earlier.nodes) };
  throw new Error(`"${today.key}" is an item in one table and a group in another. Give the new one another key.`);
}
