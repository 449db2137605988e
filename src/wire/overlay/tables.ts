import { overlayText } from "../../language/catalogue/overlay.js";
import { MAX_REPEAT_DEPTH } from "../layout/compile-nodes.js";
import type { LayoutNode } from "../layout/model.js";
import { arrange } from "./arranging.js";
import type { ErrorAt, UserFile } from "./folder.js";
import { isRepeat, type OutputOverlay, type ProcedureOverlay, type TableEntry } from "./schema.js";
import { ownTable, type Refuse } from "./user-items.js";

/** The user's table below `section` of a file, bound to our nodes. */
export function arranged(
  ours: readonly LayoutNode[],
  table: readonly TableEntry[],
  section: string,
  errorAt: ErrorAt,
): readonly LayoutNode[] {
  return checked(table, section, errorAt, (refuse) => arrange(ours, table, refuse));
}

export function unsimulatedNodes({
  data: { code, items },
  errorAt,
}: UserFile<OutputOverlay | ProcedureOverlay>): readonly LayoutNode[] {
  if (!items) throw errorAt(["code"], overlayText.noLayout(code));
  return checked(items, "items", errorAt, (refuse) => ownTable(items, refuse));
}

/** What holds for every table: two levels of repetition at most, and a key of its own for each item. */
function checked(
  table: readonly TableEntry[],
  section: string,
  errorAt: ErrorAt,
  build: (refuse: Refuse) => readonly LayoutNode[],
): readonly LayoutNode[] {
  const refuse: Refuse = (place, problem) => {
    throw errorAt([section, ...place], problem);
  };
  if (depthOf(table) > MAX_REPEAT_DEPTH) refuse([], overlayText.tooDeep);
  const nodes = build(refuse);
  const paths = keyPaths(nodes);
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  return twice ? refuse([], overlayText.keyTwice(twice)) : nodes;
}

const depthOf = (table: readonly TableEntry[]): number =>
  Math.max(0, ...table.map((entry) => (isRepeat(entry) ? 1 + depthOf(entry.items) : 0)));

function keyPaths(nodes: readonly LayoutNode[], prefix = ""): string[] {
  return nodes.flatMap((node) => {
    const inner = node.kind === "repeat" ? node.of : node;
    const below = inner.kind === "group" ? keyPaths(inner.nodes, `${prefix}${node.key}.`) : [];
    return node.kind === "group" ? below : [prefix + node.key, ...below];
  });
}
