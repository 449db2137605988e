import { itemsOf } from "../layout/lines.js";
import type { Condition, Item, LayoutNode } from "../layout/model.js";

/** An item of ours that the user's table lacks, and why the centre cannot do without it. */
export interface Need {
  readonly item: Item;
  readonly reason: string;
}

const MAX_REASONS = 3;

/** The nodes of each level around an item, the innermost first: where a condition looks for its key. */
type Scopes = readonly (readonly LayoutNode[])[];

/** What the checks of an input need. `present` has the user's form of each item that their table has, by path. */
export function neededByChecks(ours: readonly LayoutNode[], present: ReadonlyMap<string, Item>): Need[] {
  const isLacking = (node: LayoutNode): boolean => itemsOf([node]).every(({ path }) => !present.has(path));
  return needsIn(ours, []);

  function needsIn(nodes: readonly LayoutNode[], outer: Scopes): Need[] {
    const scopes = [nodes, ...outer];
    return nodes.flatMap((node) => {
      if (node.kind === "group") return needsIn(node.nodes, scopes);
      if (node.kind === "item") return needsOfItem(node, scopes);
      if (isLacking(node)) return node.min > 0 ? ifRequired(node, node.when, scopes) : [];
      return [...(node.min > 0 ? named(node.when, node.key, scopes) : []), ...needsIn([node.of], scopes)];
    });
  }

  function needsOfItem(item: Item, scopes: Scopes): Need[] {
    const theirs = present.get(item.path);
    if (!theirs) return item.required ? ifRequired(item, item.when, scopes) : [];
    return named([...(theirs.required ? theirs.when : []), ...theirs.blankWhen.flat()], item.path, scopes);
  }

  /** A unit is not required where the quantity that calls for it is lacking too. */
  function ifRequired(node: LayoutNode, when: readonly Condition[], scopes: Scopes): Need[] {
    const neverHolds = ({ key, is }: Condition): boolean =>
      lackingNode(key, scopes).length > 0 && is !== "blank" && (is === "filled" || !is.includes(""));
    return when.some(neverHolds) ? [] : firstOf([node], "it is a required input");
  }

  function named(conditions: readonly Condition[], owner: string, scopes: Scopes): Need[] {
    return conditions.flatMap(({ key }) => firstOf(lackingNode(key, scopes), `a condition of ${owner} reads it`));
  }

  function lackingNode(key: string, scopes: Scopes): LayoutNode[] {
    const node = scopes.flat().find((candidate) => candidate.key === key);
    return node && isLacking(node) ? [node] : [];
  }
}

export function firstOf(nodes: readonly LayoutNode[], reason: string): Need[] {
  const [item] = itemsOf(nodes);
  return item ? [{ item, reason }] : [];
}

/** One sentence for each item, with its reasons and the row that would supply it. */
export function describeNeeds(needs: readonly Need[]): string[] {
  const items = [...new Set(needs.map(({ item }) => item))];
  return items.map((item) => {
    const reasons = [...new Set(needs.filter((need) => need.item === item).map(({ reason }) => reason))];
    const more = reasons.length > MAX_REASONS ? `; and ${reasons.length - MAX_REASONS} more` : "";
    const label = `${item.path} (${[item.name, item.id].filter(Boolean).join(", ")})`;
    const remedy = `Add \`key: ${item.path}\` to the row that means it, or add such a row.`;
    return `the table lacks ${label}, but ${reasons.slice(0, MAX_REASONS).join("; ")}${more}. ${remedy}`;
  });
}
