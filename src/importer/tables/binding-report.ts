import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { InputError } from "../errors/input-error.js";
import { writeUserFile } from "../files/text-file.js";
import { removeTree } from "../files/trees.js";
import { Layouts } from "../wire/layout/layouts.js";
import { type Bond, bindItems } from "../wire/overlay/binding.js";
import type { TableItem } from "../wire/overlay/schema.js";
import type { ImportedTable } from "./import-tables.js";

/** What bound to our items and how, what differs from them, and what is left over on either side. */
export function bindingReport({ title, target, items }: ImportedTable): string[] {
  const { bound, extra, missing } = bindItems(target.ours ?? [], items);
  const total = `${title.code}: ${bound.length + extra.length} items`;
  if (!target.ours) return [`${total}. There is no such built-in layout to bind them to.`];

  const numbers = (way: Bond["by"]): number[] =>
    bound.filter(({ by }) => by === way).map(({ row }) => row.entry.no ?? 0);
  const [byId, byName] = [numbers("id"), numbers("name")];
  const label = ({ no, id, name }: Pick<TableItem, "no" | "id" | "name">): string =>
    [no, id, name].filter(Boolean).join(" ");
  const list = (heading: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [`  ${heading}:`, ...lines.map((line) => `    ${line}`)];
  const changed = bound.flatMap((bond) => {
    const changes = changesIn(bond);
    return changes.length === 0 ? [] : `${label(bond.row.entry)}: ${changes.join("; ")}`;
  });
  return [
    `${total}, ${byId.length} bound by ID, ${byName.length} by name, ${extra.length} unbound; ${missing.length} of ours missing.`,
    ...(byId.length > 0 ? [`  By ID: ${ranges(byId)}`] : []),
    ...(byName.length > 0 ? [`  By name: ${ranges(byName)}`] : []),
    ...list("Different from ours", changed),
    ...list(
      "Only in your table (accepted on input, blank on output)",
      extra.map(({ entry }) => label(entry)),
    ),
    ...list(
      "Only in ours",
      missing.map((item) => `${label(item)} (key: ${item.path})`),
    ),
    ...(extra.length > 0 && missing.length > 0
      ? ["  Where two of these are the same item, add our `key` to yours."]
      : []),
  ];
}

function changesIn({ row, item, repeats, by }: Bond): string[] {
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
    .map(([setting, theirs, ours]) => `${setting} ${theirs}, ours ${ours}`);
}

/** `2-5, 9` */
function ranges(numbers: readonly number[]): string {
  const starts = numbers.filter((no) => !numbers.includes(no - 1));
  const ends = numbers.filter((no) => !numbers.includes(no + 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(", ");
}

/** Why `--layouts` would refuse this folder. */
export function folderDefect(folder: string): string | undefined {
  try {
    new Layouts(folder);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

/** Why `--layouts` would refuse a folder that held only this file. */
export function fileDefect(path: string, text: string): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), "naccs-import-"));
  try {
    writeUserFile(join(folder, path), text, { makeFolder: true });
    return folderDefect(folder)?.replaceAll(folder + sep, "");
  } finally {
    removeTree(folder);
  }
}
