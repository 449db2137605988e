import { overlayText } from "../../language/catalogue/overlay.js";
import type { Text } from "../../language/text.js";
import { EXTRA, type Item, type LayoutNode } from "../layout/model.js";
import { comparableId, type Place, type Row } from "./binding.js";
import { isRepeat, type TableEntry, type TableItem } from "./schema.js";

/** Reports a defect at a place in the user's file. */
export type Refuse = (place: Place, problem: Text) => never;

export interface Reading {
  /** Called once for each item, in order. */
  readonly numberOf: (entry: TableItem) => number;
  readonly refuse: Refuse;
}

/** Our item, with whatever the user's row says of it. */
export function boundItem(ours: Item, row: Row, no: number, refuse: Refuse): Item {
  const { entry, place } = row;
  const id = idOf(ours, row);
  const { name = ours.name, attr = ours.attr, width = ours.width, note = ours.note } = entry;
  const room = attr === "n" ? Math.max(width - 2, 0) : 0;
  const { decimals = Math.min(ours.decimals, room), table = ours.table } = entry;
  if (decimals > room) refuse([...place, "decimals"], overlayText.decimalsUnfit);
  // A table calls an item that is required only in some cases optional, so that leaves our condition standing.
  const required = entry.required || (ours.required && (entry.required === undefined || ours.when.length > 0));
  return {
    ...ours,
    ...{ no, name, id, attr, width, decimals, required, note, overlaid: true },
    when: entry.required ? [] : ours.when,
    table: table || undefined,
    implied: isPort(ours) && width === ours.width - JAPAN.length ? JAPAN : ours.implied,
    pattern: ours.pattern ?? (ours.attr === "n" && attr !== "n" ? numberPattern(ours) : undefined),
    codes: { ...ours.codes, ...entry.codes },
  };
}

const JAPAN = "JP";
const LOCODE_WIDTH = 5;
const ID_WIDTH = 4;

const isPort = ({ table, name, width }: Item): boolean =>
  width === LOCODE_WIDTH && (table === "ports" || /港(コード)?$/.test(name));

/** In a repetition, an ID that ends in `_` is completed by the occurrence. */
function idOf(ours: Item, { entry: { id = ours.id }, repeats }: Row): string {
  if (comparableId(id) === comparableId(ours.id)) return ours.id;
  const [, stem, blanks = ""] = /^([A-Z0-9]+)(_+)$/.exec(id) ?? [];
  const count = repeats.at(-1)?.repeat;
  if (!stem || !count) return id;
  return stem + "#".repeat(Math.min(Math.max(blanks.length, `${count}`.length), ID_WIDTH - stem.length));
}

/** `rows3` for the third entry, and `rows3x2` for the second within it. */
export function repetitionKey(place: Place): string {
  return `rows${place.flatMap((step) => (typeof step === "number" ? step + 1 : [])).join("x")}`;
}

/** Procedures calculate with the item, whatever attribute it is given. */
const numberPattern = ({ decimals }: Item): string => (decimals ? `\\d+(\\.\\d{1,${decimals}})?` : "\\d+");

/** `extra.spare` names an extra item wherever it stands, as `bills.extra.spare` does. */
export const BELOW_EXTRA = new RegExp(`^(\\w+\\.)*${EXTRA}\\.`);

/** An item or a repetition that is the user's alone. Without a `key`, it is named for its item number. */
export function ownNode(entry: TableEntry, prefix: string, at: Omit<Row, "entry">, reading: Reading): LayoutNode {
  const { place, repeats } = at;
  const { numberOf, refuse } = reading;
  const given = entry.key?.startsWith(prefix) ? entry.key.slice(prefix.length) : entry.key?.replace(BELOW_EXTRA, "");
  if (given?.includes(".")) refuse([...place, "key"], overlayText.keyUnknown(entry.key));

  if (isRepeat(entry)) {
    const key = given ?? repetitionKey(place);
    const inside = { place: [...place, "items"], repeats: [...repeats, entry] };
    const nodes = ownNodes(entry.items, `${prefix}${key}.`, inside, reading);
    return { kind: "repeat", key, count: entry.repeat, min: 0, when: [], of: { kind: "group", key, nodes } };
  }
  const { name, attr, width } = entry;
  if (!name || !attr || !width) {
    return refuse(place, overlayText.rowIncomplete);
  }
  const no = numberOf(entry);
  const key = given ?? `item${no}`;
  const unchecked = { decimals: 0, required: false, when: [], blankWhen: [], unique: false, codes: {} };
  const item: Item = { kind: "item", no, key, path: prefix + key, name, id: "", attr, width, ...unchecked };
  return boundItem(item, { entry, ...at }, no, refuse);
}

function ownNodes(
  entries: readonly TableEntry[],
  prefix: string,
  at: Omit<Row, "entry">,
  reading: Reading,
): LayoutNode[] {
  return entries.map((entry, index) => ownNode(entry, prefix, { ...at, place: [...at.place, index] }, reading));
}

/** The table of a layout that we do not have. */
export function ownTable(table: readonly TableEntry[], refuse: Refuse): LayoutNode[] {
  return ownNodes(table, "", { place: [], repeats: [] }, { numberOf: numbering(), refuse });
}

/** An item without `no` follows the one before it. The header is item 1. */
export function numbering(): Reading["numberOf"] {
  let last = 1;
  return ({ no }) => {
    last = no ?? last + 1;
    return last;
  };
}
