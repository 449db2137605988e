import { InputError } from "../../errors/input-error.js";
import { needText, overlayText } from "../../language/catalogue/overlay.js";
import { joined, type Text } from "../../language/text.js";
import { itemsOf } from "../layout/lines.js";
import type { Condition, Item, LayoutNode, OutputLayout } from "../layout/model.js";
import { bindItems, type Row } from "./binding.js";
import type { ErrorAt, UserFile } from "./folder.js";
import { likelyRows } from "./likeness.js";
import type { OutputOverlay, ProcedureOverlay } from "./schema.js";

/** An item of ours that the user's table lacks, and why the centre cannot do without it. */
export interface Need {
  readonly item: Item;
  readonly reason: Text;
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
    return when.some(neverHolds) ? [] : firstOf([node], needText.required);
  }

  function named(conditions: readonly Condition[], owner: string, scopes: Scopes): Need[] {
    return conditions.flatMap(({ key }) => firstOf(lackingNode(key, scopes), needText.condition(owner)));
  }

  function lackingNode(key: string, scopes: Scopes): LayoutNode[] {
    const node = scopes.flat().find((candidate) => candidate.key === key);
    return node && isLacking(node) ? [node] : [];
  }
}

export function firstOf(nodes: readonly LayoutNode[], reason: Text): Need[] {
  const [item] = itemsOf(nodes);
  return item ? [{ item, reason }] : [];
}

/** One sentence, with the item's reasons and the row that would supply it. */
function describeNeed(item: Item, needs: readonly Need[], likeliest: Row | undefined): Text {
  const own = needs.filter((need) => need.item === item);
  const reasons = [...new Map(own.map(({ reason }) => [reason.en, reason])).values()];
  const more = reasons.length > MAX_REASONS && needText.more(reasons.length - MAX_REASONS);
  const label = `${item.path} (${[item.name, item.id].filter(Boolean).join(", ")})`;
  const why = joined([...reasons.slice(0, MAX_REASONS), more], { en: "; ", ja: "、" });
  return needText.lacking(label, why, item.path, likeliest?.entry.name);
}

export const byPath = (nodes: readonly LayoutNode[]): Map<string, Item> =>
  new Map(itemsOf(nodes).map((item) => [item.path, item]));

export const subjectNeeds = ({ subject }: { subject: readonly Item[] }): Need[] =>
  subject.map((item) => ({ item, reason: needText.subject }));

/** The table lacks items that the centre needs, and its file does not own to that under `lacks`. */
export class LackingError extends InputError {
  readonly items: readonly Item[];

  constructor(text: Text, items: readonly Item[]) {
    super(text);
    this.items = items;
  }
}

export function checkNeeds(
  { data, errorAt }: UserFile<ProcedureOverlay | OutputOverlay>,
  ours: readonly LayoutNode[],
  present: ReadonlyMap<string, Item>,
  needs: readonly Need[],
): void {
  const unmet = needs.filter(({ item }) => !present.has(item.path) && !data.lacks.includes(item.path));
  if (unmet.length === 0) return;
  const likely = likelyRows(bindItems(ours, data.items ?? []));
  const items = [...new Set(unmet.map(({ item }) => item))];
  const problems = items.map((item) => errorAt(["items"], describeNeed(item, unmet, likely.get(item)?.[0])).text);
  throw new LackingError(joined(problems, "\n"), items);
}

export function checkResultCode(
  ours: OutputLayout,
  nodes: readonly LayoutNode[],
  section: string,
  errorAt: ErrorAt,
): void {
  const [[expected], [first]] = [itemsOf(ours.nodes), itemsOf(nodes)];
  if (expected?.path !== "resultCode" || (first?.path === expected.path && first.width >= expected.width)) return;
  throw errorAt([section], overlayText.resultCodeFirst(expected.name, expected.width));
}
