import { InputError, wrongCall } from "../errors/input-error.js";
import { quote } from "../wire/characters.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { LayoutNode } from "../wire/layout/model.js";
import type { TableEntry } from "../wire/overlay/schema.js";
import { itemsOfTable } from "./items.js";
import { type Page, tablesOf } from "./pages.js";
import { readSheets } from "./read-sheets.js";
import { Findings } from "./sheet.js";
import { directionOf, isLayoutCode, type Title, titlesOf } from "./titles.js";

/** Where a table belongs in an overlay folder. */
interface Target {
  readonly folder: "procedures" | "outputs";
  /** The `code` of the file, which is its name too. */
  readonly code: string;
  readonly section: "items" | "notice";
  /** Our items, if we have such a layout. */
  readonly ours: readonly LayoutNode[] | undefined;
}

export interface ImportedTable {
  readonly title: Title;
  readonly target: Target;
  readonly items: readonly TableEntry[];
}

export interface Choice {
  readonly code?: string | undefined;
  readonly sheet?: string | undefined;
}

/** Reads the item tables in a file. It throws with every row that cannot be read, and then nothing is imported. */
export async function importTables(
  layouts: Layouts,
  { name: file, bytes }: { name: string; bytes: Buffer },
  choice: Choice = {},
): Promise<{ tables: ImportedTable[]; notes: string[] }> {
  const all = await readSheets(bytes, file);
  const sheets = all.filter(({ name }) => choice.sheet === undefined || name === choice.sheet);
  if (sheets.length === 0) {
    const names = all.flatMap(({ name }) => (name ? quote(name) : []));
    const remedy = names.length > 0 ? `Choose from ${names.join(", ")}` : "It is not a workbook, so leave out --sheet";
    throw wrongCall(`${file}: it has no sheet ${quote(choice.sheet ?? "")}. ${remedy}.`);
  }

  const isKnown = (code: string): boolean => targetOf(layouts, code).ours !== undefined;
  const found = tablesOf(sheets).map((pages) => ({ pages, titles: titlesOf(pages, file, isKnown) }));
  if (found.length === 0) {
    throw new InputError(`${file}: it holds no item table. One row must have the headings 項番, 項目名, 属性 and 桁.`);
  }

  const findings = new Findings();
  const taken = new Set<string>();
  const tables = choose(layouts, found, file, choice.code).map(({ pages, titles }) => {
    const place = pages[0]?.heading.place;
    const title = onlyTitle(titles, `${place}`);
    const target = targetOf(layouts, title.code);
    checkDirection(pages, title, target);
    if (taken.has(labelOf(target))) {
      throw new InputError(`${place}: a second table for ${title.code} starts here. Keep one, or name its --sheet.`);
    }
    taken.add(labelOf(target));
    return { title, target, items: itemsOfTable(layouts, pages, findings) };
  });

  const defects = findings.lines("defects");
  if (defects.length > 0) throw new InputError([...defects, "Nothing was imported."].join("\n"));
  const used = new Set(found.flatMap(({ pages }) => pages.map(({ sheet }) => sheet)));
  const unused = sheets.filter(({ name, rows }) => rows.length > 0 && !used.has(name));
  const notes = unused.map(
    ({ name }) => `${file}[${name}]: note: it has no headings of an item table, so it is left out.`,
  );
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
  if (!isLayoutCode(code)) {
    const remedy = "Give a procedure (MFR), an output (SAS085) or a notice (*SMFR).";
    throw wrongCall(`--code ${quote(written)}: not a code. ${remedy}`);
  }
  const isMeant = (title: Title): boolean =>
    labelOf(targetOf(layouts, title.code)) === labelOf(targetOf(layouts, code));
  const meant = found.length === 1 ? found : found.filter(({ titles }) => titles.some(isMeant));
  if (meant.length === 0) {
    throw new InputError(
      `${file}: none of its ${found.length} tables is titled ${code}. Name one with --sheet as well.`,
    );
  }
  return meant.map(({ pages, titles }) => ({ pages, titles: [{ ...titles.find(isMeant), code }] }));
}

function onlyTitle(titles: readonly Title[], place: string): Title {
  const [title, other] = titles;
  if (title && !other) return title;
  const problem = title
    ? `this table may be for ${titles.map(({ code }) => code).join(" or ")}`
    : "neither a title nor the file's name says what this table is for";
  throw new InputError(`${place}: ${problem}. Say so with --code, such as --code ${title?.code ?? "MFR"}.`);
}

function targetOf(layouts: Layouts, code: string): Target {
  if (code.startsWith("*")) {
    return { folder: "procedures", code: code.slice(2), section: "notice", ours: layouts.output(code)?.nodes };
  }
  if (code.length < 6) return { folder: "procedures", code, section: "items", ours: layouts.procedure(code)?.nodes };
  const ours = layouts.output(code);
  return { folder: "outputs", code: ours?.code ?? code, section: "items", ours: ours?.nodes };
}

function labelOf({ code, section }: Target): string {
  return `${code} ${section}`;
}

function checkDirection(pages: readonly Page[], { code }: Title, { folder, section }: Target): void {
  const direction = directionOf(pages);
  const isInput = folder === "procedures" && section === "items";
  if (!direction || isInput === (direction === "input")) return;
  const remedy = isInput ? `the output's code, or *S${code} for the notice` : "the procedure's code";
  throw new InputError(
    `${pages[0]?.heading.place}: this is the table of an ${direction}, which ${code} is not. Give --code ${remedy}.`,
  );
}
