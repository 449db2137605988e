import { bindingText } from "../../language/catalogue/importer/tables.js";
import { joined, type Prose, phrase, type Text } from "../../language/text.js";
import type { Item } from "../../wire/layout/model.js";
import { type Binding, type Bond, bindItems } from "../../wire/overlay/binding.js";
import { likelyRows } from "../../wire/overlay/likeness.js";
import type { TableItem } from "../../wire/overlay/schema.js";
import type { ImportedTable } from "../import-tables.js";

export const bindingOf = ({ target, items }: ImportedTable): Binding => bindItems(target.ours ?? [], items);

export const rowLabel = ({ no, id, name }: Pick<TableItem, "no" | "id" | "name">): string =>
  [no, id, name].filter(Boolean).join(" ");

/** What bound to our items and how, what differs from them, and what is left over on either side. */
export function bindingReport(table: ImportedTable): Prose[] {
  const { bound, extra, missing } = bindingOf(table);
  if (!table.target.ours) return [bindingTotals(table)];

  const numbers = (heading: Text, way: Bond["by"]): Text[] => {
    const own = bound.filter(({ by }) => by === way).map(({ row }) => row.entry.no ?? 0);
    return own.length > 0 ? [phrase`  ${heading}: ${ranges(own)}`] : [];
  };
  const list = (heading: Text, lines: Prose[]): Text[] =>
    lines.length === 0 ? [] : [phrase`  ${heading}:`, ...lines.map((line) => phrase`    ${line}`)];
  const changed = bound.flatMap((bond) => {
    const changes = changesIn(bond);
    return changes.length === 0 ? [] : phrase`${rowLabel(bond.row.entry)}: ${joined(changes, "; ")}`;
  });
  return [
    bindingTotals(table),
    ...numbers(bindingText.byId, "id"),
    ...numbers(bindingText.byName, "name"),
    ...list(bindingText.different, changed),
    ...list(
      bindingText.onlyTheirs,
      extra.map(({ entry }) => rowLabel(entry)),
    ),
    ...list(
      bindingText.onlyOurs,
      missing.map((item) => `${rowLabel(item)} (key: ${item.path})`),
    ),
    ...(extra.length > 0 && missing.length > 0 ? [phrase`  ${bindingText.addKey}`] : []),
    ...keySuggestions(table).map((line) => phrase`    ${line}`),
  ];
}

export function bindingTotals(table: ImportedTable): Text {
  const { bound, extra, missing } = bindingOf(table);
  const [count, byId] = [bound.length + extra.length, bound.filter(({ by }) => by === "id").length];
  if (!table.target.ours) return bindingText.unsimulated(table.title.code, count);
  return bindingText.totals(table.title.code, count, byId, bound.length - byId, extra.length, missing.length);
}

/** For each row that found no item of ours, those that it may mean. */
export function likelyKeys(table: ImportedTable): Map<TableItem, Item[]> {
  const keys = new Map<TableItem, Item[]>();
  for (const [item, [row]] of likelyRows(bindingOf(table))) {
    if (row) keys.set(row.entry, [...(keys.get(row.entry) ?? []), item]);
  }
  return keys;
}

export function keySuggestions(table: ImportedTable, isOpen = (_key: string): boolean => true): Text[] {
  return [...likelyKeys(table)]
    .filter(([, items]) => items.every(({ path }) => isOpen(path)))
    .map(([row, items]) =>
      bindingText.likely(
        rowLabel(row),
        items.map(({ path, name }) => `\`key: ${path}\` (${name})`),
      ),
    );
}

function changesIn({ row, item, repeats, by }: Bond): Text[] {
  const times = (counts: number[]): string => counts.join("×") || "1";
  const pairs = [
    ["name", by === "id" ? row.entry.name : undefined, item.name],
    ["attr", row.entry.attr, item.attr],
    ["width", row.entry.width, item.width],
    ["decimals", row.entry.decimals, item.decimals],
    ["required", row.entry.required, item.required && item.when.length === 0],
    ["repeat", times(row.repeats.map(({ repeat }) => repeat)), times(repeats.map(({ count }) => count))],
  ] as const;
  return pairs
    .filter(([, theirs, ours]) => theirs !== undefined && theirs !== ours)
    .map(([setting, theirs, ours]) => bindingText.change(setting, theirs, ours));
}

/** `2-5, 9` */
function ranges(numbers: readonly number[]): string {
  const starts = numbers.filter((no) => !numbers.includes(no - 1));
  const ends = numbers.filter((no) => !numbers.includes(no + 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(", ");
}
