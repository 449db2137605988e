import type { Group, Item, LayoutNode, Repeat } from "../layout/model.js";
import { isRepeat, type TableEntry, type TableItem, type TableRepeat } from "./schema.js";

export type Place = readonly (string | number)[];

/** A row of the user's table, and where it stands. */
export interface Row {
  readonly entry: TableItem;
  /** Leads to it from the list of items, for naming its line. */
  readonly place: Place;
  readonly repeats: readonly TableRepeat[];
}

/** An item of ours, and what is around it, the outermost first. */
export interface Slot {
  readonly item: Item;
  readonly ancestors: readonly (Group | Repeat)[];
  readonly repeats: readonly Repeat[];
}

export interface Bond extends Slot {
  readonly row: Row;
  readonly by: "key" | "id" | "name";
}

/** How a user's table relates to ours. */
export interface Binding {
  /** In the user's order. */
  readonly bound: readonly Bond[];
  /** The user's rows that are none of our items. */
  readonly extra: readonly Row[];
  /** Our items that the user's table lacks. */
  readonly missing: readonly Item[];
}

type Match = (row: Row, slot: Slot) => boolean;

export const comparable = (name: string): string => name.normalize("NFKC").replace(/\s/g, "");

/** NACCS's tables write `ML_` for what we write `ML#`. */
export const comparableId = (id: string): string => id.replace(/[#_]+$/, "_");

/** Binds by key, then by item ID, then by name. Rows that are alike bind within their repetition, and in order. */
export function bindItems(ours: readonly LayoutNode[], table: readonly TableEntry[]): Binding {
  const [rows, free] = [rowsOf(table), new Set(slotsOf(ours))];
  const bonds = new Map<Row, Bond>();

  const asDeep: Match = (row, slot) => row.repeats.length === slot.repeats.length;
  const besideBound: Match = (row, slot) =>
    [...bonds.values()].some(
      (bond) => bond.row.repeats.at(-1) === row.repeats.at(-1) && bond.repeats.at(-1) === slot.repeats.at(-1),
    );

  function bind(by: Bond["by"], ofRow: (entry: TableItem) => string | undefined, ofItem: (item: Item) => string): void {
    const open = rows.filter((row) => !bonds.has(row) && (by === "key" || !row.entry.key) && ofRow(row.entry));
    const labels = new Map<Row | Slot, string | undefined>();
    for (const row of open) labels.set(row, ofRow(row.entry));
    for (const slot of free) labels.set(slot, ofItem(slot.item));
    const isOnlyPair: Match = (row, slot) =>
      asDeep(row, slot) && [...labels.values()].filter((label) => label === labels.get(row)).length === 2;

    const preferences: Match[] = [isOnlyPair, (...pair) => asDeep(...pair) && besideBound(...pair), asDeep, () => true];
    for (const isPreferred of preferences) {
      for (const row of open.filter((candidate) => !bonds.has(candidate))) {
        const slot = [...free].find((one) => labels.get(one) === labels.get(row) && isPreferred(row, one));
        if (!slot) continue;
        free.delete(slot);
        bonds.set(row, { ...slot, row, by });
      }
    }
  }

  bind(
    "key",
    ({ key }) => key,
    ({ path }) => path,
  );
  bind(
    "id",
    ({ id }) => id && comparableId(id),
    ({ id }) => comparableId(id),
  );
  bind(
    "name",
    ({ name = "" }) => comparable(name),
    ({ name }) => comparable(name),
  );
  return {
    bound: rows.flatMap((row) => bonds.get(row) ?? []),
    extra: rows.filter((row) => !bonds.has(row)),
    missing: [...free].map(({ item }) => item),
  };
}

function rowsOf(table: readonly TableEntry[], outer: Omit<Row, "entry"> = { place: [], repeats: [] }): Row[] {
  return table.flatMap((entry, index) =>
    isRepeat(entry)
      ? rowsOf(entry.items, { place: [...outer.place, index, "items"], repeats: [...outer.repeats, entry] })
      : { entry, place: [...outer.place, index], repeats: outer.repeats },
  );
}

export function slotsOf(nodes: readonly LayoutNode[], outer: Slot["ancestors"] = []): Slot[] {
  return nodes.flatMap((node) => {
    if (node.kind === "item") {
      return { item: node, ancestors: outer, repeats: outer.filter((ancestor) => ancestor.kind === "repeat") };
    }
    const inner = node.kind === "repeat" ? node.of : node;
    return slotsOf(inner.kind === "group" ? inner.nodes : [inner], [...outer, node]);
  });
}
