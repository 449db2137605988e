// A guide by customs or a carrier has no 属性 and no repetitions, and may list only the items that it has a word about.
import { tableText } from "../../language/catalogue/importer/tables.js";
import type { LayoutNode, Repeat } from "../../wire/layout/model.js";
import { type Bond, bindItems, slotsOf } from "../../wire/overlay/binding.js";
import type { TableEntry, TableItem } from "../../wire/overlay/schema.js";
import type { Row } from "../sheets/sheet.js";
import type { Findings } from "./findings.js";
import type { Page } from "./pages.js";

/** A row, and the repetitions of ours around it. */
interface Placed {
  readonly entry: TableItem;
  readonly repeats: readonly Repeat[];
}

export const isGuideTable = (pages: readonly Page[]): boolean => pages.every(({ columns }) => !("attr" in columns));

/** The guide's order if it is a whole table, or else ours, with whatever the other has to add. */
export function tableOfGuide(
  ours: readonly LayoutNode[],
  rows: ReadonlyMap<TableItem, Row>,
  findings: Findings,
): TableEntry[] {
  const entries = [...rows.keys()];
  const { bound, missing } = bindItems(ours, entries);
  const bondOf = (entry: TableItem): Bond | undefined => bound.find(({ row }) => row.entry === entry);
  const isWhole = entries.every(({ no }, index) => no === index + 2) && bound.length >= missing.length;
  const [first] = rows.values();
  if (first) findings.note(first, isWhole ? tableText.guideWhole : tableText.guidePartial);
  if (isWhole) return nested(inGuidesOrder(entries, bondOf));

  for (const [entry, row] of rows) {
    const [{ name = "", no = 0 }, item] = [entry, bondOf(entry)?.item];
    if (!item) findings.note(row, tableText.guideRowUnplaced(name));
    else if (item.no !== no) findings.note(row, tableText.guideNumberDiffers(name, no, item.no));
  }
  return nested(
    slotsOf(ours).map(({ item, repeats }) => {
      const entry = bound.find((bond) => bond.item === item)?.row.entry;
      return {
        entry: { no: item.no, key: item.path, name: item.name, ...(entry && { ...entry, no: item.no }) },
        repeats,
      };
    }),
  );
}

/** A row that we do not have repeats with its neighbours, where both of them do. */
function inGuidesOrder(entries: readonly TableItem[], bondOf: (entry: TableItem) => Bond | undefined): Placed[] {
  const bonds = entries.map(bondOf);
  return entries.map((entry, index) => {
    const bond = bonds[index];
    if (bond) return { entry, repeats: bond.repeats };
    const [before, after] = [bonds.slice(0, index).findLast(Boolean), bonds.slice(index).find(Boolean)];
    return {
      entry: { ...entry, attr: "j" },
      repeats: before?.repeats.filter((one) => after?.repeats.includes(one)) ?? [],
    };
  });
}

function nested(rows: readonly Placed[], depth = 0): TableEntry[] {
  const runs: [Placed, ...Placed[]][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && row.repeats[depth] && run[0].repeats[depth] === row.repeats[depth]) run.push(row);
    else runs.push([row]);
  }
  return runs.map((run) => {
    const repeat = run[0].repeats[depth];
    return repeat ? { repeat: repeat.count, items: nested(run, depth + 1) } : run[0].entry;
  });
}
