import type { Item, LayoutNode } from "../layout/model.js";
import type { Place } from "./binding.js";
import { isRepeat, type TableEntry, type TableItem } from "./schema.js";

/** Reports a defect at a place in the user's file. */
export type Refuse = (place: Place, problem: string) => never;

interface Reading {
  /** Called once for each item, in order. */
  readonly numberOf: (entry: TableItem) => number;
  readonly refuse: Refuse;
}

/** Our item, with whatever the user's row says of it. */
export function boundItem(ours: Item, entry: TableItem, no: number, place: Place, refuse: Refuse): Item {
  const { name = ours.name, id = ours.id, attr = ours.attr, width = ours.width, note = ours.note } = entry;
  const room = attr === "n" ? Math.max(width - 2, 0) : 0;
  const { decimals = Math.min(ours.decimals, room), table = ours.table } = entry;
  if (decimals > room) refuse([...place, "decimals"], "it needs `attr: n`, and room for a digit and the point.");
  // A table calls an item that is required only in some cases optional, so that leaves our condition standing.
  const required = entry.required || (ours.required && (entry.required === undefined || ours.when.length > 0));
  return {
    ...ours,
    ...{ no, name, id, attr, width, decimals, required, note, overlaid: true },
    when: entry.required ? [] : ours.when,
    table: table || undefined,
    pattern: ours.pattern ?? (ours.attr === "n" && attr !== "n" ? numberPattern(ours) : undefined),
    codes: { ...ours.codes, ...entry.codes },
  };
}

/** Procedures calculate with the item, whatever attribute it is given. */
const numberPattern = ({ decimals }: Item): string => (decimals ? `\\d+(\\.\\d{1,${decimals}})?` : "\\d+");

/** An item or a repetition that is the user's alone. Without a `key`, it is named for its item number. */
export function ownNode(entry: TableEntry, prefix: string, place: Place, reading: Reading): LayoutNode {
  const { numberOf, refuse } = reading;
  const given = entry.key?.startsWith(prefix) ? entry.key.slice(prefix.length) : entry.key;
  if (given?.includes(".")) refuse([...place, "key"], `"${entry.key}" is no item of this layout. Correct it.`);

  if (isRepeat(entry)) {
    const key =
      given ??
      `rows${place
        .filter((step) => typeof step === "number")
        .map((index) => index + 1)
        .join("x")}`;
    const nodes = ownNodes(entry.items, `${prefix}${key}.`, [...place, "items"], reading);
    return { kind: "repeat", key, count: entry.repeat, min: 0, when: [], of: { kind: "group", key, nodes } };
  }
  const { name, attr, width } = entry;
  if (!name || !attr || !width) {
    return refuse(place, "it matches no item of ours by key, ID or name, so it needs `name`, `attr` and `width`.");
  }
  const no = numberOf(entry);
  const key = given ?? `item${no}`;
  const unchecked = { decimals: 0, required: false, when: [], blankWhen: [], unique: false, codes: {} };
  const item: Item = { kind: "item", no, key, path: prefix + key, name, id: "", attr, width, ...unchecked };
  return boundItem(item, entry, no, place, refuse);
}

function ownNodes(entries: readonly TableEntry[], prefix: string, outer: Place, reading: Reading): LayoutNode[] {
  return entries.map((entry, index) => ownNode(entry, prefix, [...outer, index], reading));
}

/** The table of a layout that we do not have. */
export function ownTable(table: readonly TableEntry[], refuse: Refuse): LayoutNode[] {
  return ownNodes(table, "", [], { numberOf: numbering(), refuse });
}

/** An item without `no` follows the one before it. The header is item 1. */
export function numbering(): Reading["numberOf"] {
  let last = 1;
  return ({ no }) => {
    last = no ?? last + 1;
    return last;
  };
}
