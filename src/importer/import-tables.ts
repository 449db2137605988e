import { InputError, wrongCall } from "../errors/input-error.js";
import { tableFileText, tableText } from "../language/catalogue/importer/tables.js";
import { about, joined, type Text } from "../language/text.js";
import { quote } from "../wire/characters.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { TableEntry } from "../wire/overlay/schema.js";
import { readSheets } from "./sheets/read-sheets.js";
import type { Sheet } from "./sheets/sheet.js";
import { Findings } from "./tables/findings.js";
import { isGuideTable } from "./tables/guides.js";
import { itemsOfTable } from "./tables/items.js";
import { type Page, tablesOf } from "./tables/pages.js";
import { labelOf, type Target, targetOf } from "./tables/targets.js";
import { directionOf, isLayoutCode, type Title, titlesOf } from "./tables/titles.js";

export interface ImportedTable {
  readonly title: Title;
  readonly target: Target;
  readonly items: readonly TableEntry[];
  /** It has no 属性, so some of it is ours. */
  readonly isGuide: boolean;
}

export interface ImportedTables {
  readonly tables: readonly ImportedTable[];
  readonly notes: readonly Text[];
}

export interface Choice {
  readonly code?: string | undefined;
  readonly sheet?: string | undefined;
}

/** Reads the item tables in a file. It throws with every row that cannot be read, and then nothing is imported. */
export async function importTables(
  layouts: Layouts,
  { name: file, bytes }: { name: string; bytes: Buffer },
  { code, sheet }: Choice = {},
): Promise<ImportedTables> {
  return tablesIn(layouts, chosenSheets(await readSheets(bytes, file), file, sheet), file, code);
}

export function chosenSheets(all: readonly Sheet[], file: string, chosen: string | undefined): Sheet[] {
  const sheets = all.filter(({ name }) => chosen === undefined || name === chosen);
  if (sheets.length > 0) return sheets;
  const names = all.flatMap(({ name }) => (name ? quote(name) : [])).join(", ");
  throw wrongCall(about(file, tableFileText.noSheet(quote(chosen ?? ""), names)));
}

export function tablesIn(layouts: Layouts, sheets: readonly Sheet[], file: string, code?: string): ImportedTables {
  const isKnown = (code: string): boolean => targetOf(layouts, { code }).ours !== undefined;
  const found = tablesOf(sheets).map((pages) => ({ pages, titles: titlesOf(pages, file, isKnown) }));
  if (found.length === 0) throw new InputError(about(file, tableFileText.noTable));

  const findings = new Findings();
  const taken = new Set<string>();
  const tables = choose(layouts, found, file, code).flatMap(({ pages, titles }) => {
    const place = pages[0]?.heading.place ?? file;
    const first = onlyTitle(titles, place);
    const named = [first, ...(first.others ?? []).map((code) => ({ code, name: first.name }))];
    const targets = named.map((title) => ({ title, target: targetOf(layouts, title) }));
    const distinct = [...new Map(targets.toReversed().map((one) => [labelOf(one.target), one])).values()].reverse();
    for (const { title, target } of distinct) {
      checkDirection(pages, place, title, target);
      if (taken.has(labelOf(target))) throw new InputError(about(place, tableFileText.secondTable(title.code)));
      taken.add(labelOf(target));
    }
    const items = itemsOfTable(layouts, distinct[0]?.target.ours, pages, findings);
    return distinct.map((one) => ({ ...one, items, isGuide: isGuideTable(pages) }));
  });

  const defects = findings.lines("defects");
  if (defects.length > 0) throw new InputError(joined([...defects, tableFileText.nothingImported], "\n"));
  const used = new Set(found.flatMap(({ pages }) => pages.map(({ sheet }) => sheet)));
  const unused = sheets.filter(({ name, rows }) => rows.length > 0 && !used.has(name));
  const notes = unused.map(({ name }) => about(`${file}[${name}]`, tableText.note(tableFileText.sheetUnused)));
  return { tables, notes: [...notes, ...findings.lines("notes")] };
}

interface Found {
  readonly pages: readonly Page[];
  readonly titles: readonly Title[];
}

/** `--code` names a file's only table, or picks one of several. */
function choose(layouts: Layouts, found: Found[], file: string, written: string | undefined): Found[] {
  if (written === undefined) return found;
  const code = written.normalize("NFKC").trim().toUpperCase();
  if (!isLayoutCode(code)) throw wrongCall(about(`--code ${quote(written)}`, tableFileText.notACode));
  const wanted = labelOf(targetOf(layouts, { code }));
  const isMeant = (title: Title): boolean =>
    [title.code, ...(title.others ?? [])].some((code) => labelOf(targetOf(layouts, { code })) === wanted);
  const meant = found.length === 1 ? found : found.filter(({ titles }) => titles.some(isMeant));
  if (meant.length === 0) throw new InputError(about(file, tableFileText.noneTitled(found.length, code)));
  return meant.map(({ pages, titles }) => ({ pages, titles: [{ name: titles.find(isMeant)?.name, code }] }));
}

function onlyTitle(titles: readonly Title[], place: string): Title {
  const [title, other] = titles;
  if (title && !other) return title;
  const problem = title ? tableFileText.ambiguous(titles.map(({ code }) => code)) : tableFileText.untitled;
  throw new InputError(about(place, problem));
}

function checkDirection(pages: readonly Page[], place: string, { code }: Title, { folder, section }: Target): void {
  const direction = directionOf(pages);
  const isInput = folder === "procedures" && section === "items";
  if (!direction || isInput === (direction === "input")) return;
  throw new InputError(about(place, isInput ? tableFileText.isAnOutput(code) : tableFileText.isAnInput(code)));
}
