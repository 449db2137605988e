import { tableText } from "../../language/catalogue/importer/tables.js";
import type { Text } from "../../language/text.js";
import type { TableEntry, TableItem } from "../../wire/overlay/schema.js";
import { isBlank, plain } from "../sheets/sheet.js";
import { defectIn, type Entry } from "./entries.js";
import type { Findings } from "./findings.js";

/** The columns that mark repetitions, outermost first. */
const LEVELS = [
  { field: "section", heading: "欄" },
  { field: "outer", heading: "繰1" },
  { field: "inner", heading: "繰2" },
] as const;
type Level = (typeof LEVELS)[number];

const DEEPEST = 2;
const COUNT = /^[×x]?([1-9]\d{0,4})(\.0+|回)?$/;
const GOES_ON = /^[*∗〃↓]$/;

/** Entries that repeat together, or one that stands alone. */
interface Run {
  readonly count?: number;
  readonly entries: Entry[];
}

/** A count opens a repetition, and each `*` below it adds an item. */
export function nest(entries: readonly Entry[], itemOf: (entry: Entry) => TableItem, findings: Findings): TableEntry[] {
  const nestBy = (within: readonly Entry[], [level, ...deeper]: readonly Level[], depth: number): TableEntry[] => {
    if (!level) return within.map(itemOf);
    return runsOf(within, level, findings).flatMap(({ count, entries: run }) => {
      if (count === undefined) return nestBy(run, deeper, depth);
      if (depth === DEEPEST && run[0]) {
        defect(run[0], level, tableText.tooDeep, findings);
      }
      return { repeat: count, items: nestBy(run, deeper, depth + 1) };
    });
  };
  return nestBy(entries, LEVELS, 0);
}

function runsOf(entries: readonly Entry[], level: Level, findings: Findings): Run[] {
  const runs: Run[] = [];
  const broken = new Set<Run>();
  for (const entry of entries) {
    const mark = markOf(entry, level);
    const [, count] = COUNT.exec(mark) ?? [];
    const last = runs.at(-1);
    if (entry.row.cutAbove?.includes(entry.page.columns[level.field] ?? -1)) {
      findings.note(entry.row, tableText.cutAtPageBreak(level.heading, entry.no));
    }
    if (count) {
      if (last?.count === Number(count) && last.entries.length === 1) {
        findings.note(entry.row, tableText.repeatsApart(level.heading));
      }
      runs.push({ count: Number(count), entries: [entry] });
    } else if (isBlank(mark)) {
      if (last && last.count === undefined) last.entries.push(entry);
      else runs.push({ entries: [entry] });
    } else if (!GOES_ON.test(mark)) {
      defect(entry, level, tableText.writeCount, findings);
      if (last?.count === undefined) runs.push({ count: 1, entries: [entry] });
      else last.entries.push(entry);
    } else if (last?.count !== undefined) last.entries.push(entry);
    else broken.add(rejoin(runs, entry, level, findings));
  }
  for (const run of broken) {
    const after = runs[runs.indexOf(run) + 1];
    const [next] = after?.count === undefined ? (after?.entries ?? []) : [];
    if (next) defect(next, level, tableText.starsLost, findings);
  }
  return runs;
}

/** Reports a `*` that no repetition reaches, and returns the run that it probably belongs to. */
function rejoin(runs: Run[], entry: Entry, level: Level, findings: Findings): Run {
  const opened = runs.at(-2);
  if (!opened) {
    defect(entry, level, tableText.noRepetitionOpen, findings);
    const run = { count: 1, entries: [entry] };
    runs.push(run);
    return run;
  }
  const between = runs.pop()?.entries ?? [];
  const remedy = tableText.starOrCount(opened.entries[0]?.no, entry.no);
  for (const unmarked of between) defect(unmarked, level, remedy, findings);
  opened.entries.push(...between, entry);
  return opened;
}

function markOf({ page, row }: Entry, { field }: Level): string {
  const column = page.columns[field] ?? -1;
  const mark = plain(row.cells[column]);
  return row.mergedUp.has(column) && !isBlank(mark) ? "*" : mark;
}

function defect(entry: Entry, { field, heading }: Level, text: Text, findings: Findings): void {
  defectIn(entry, entry.page.columns[field], heading, text, findings);
}
