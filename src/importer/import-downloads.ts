import { InputError } from "../errors/input-error.js";
import { importText } from "../language/catalogue/importer/command.js";
import { about, type Text } from "../language/text.js";
import { Layouts } from "../wire/layout/layouts.js";
import { downloadsIn } from "./downloads.js";
import { ImportFolder } from "./folder/import-folder.js";
import { folderDefect } from "./folder/loading.js";
import { bindResults, placeCodes, placeResults } from "./folder/place-lists.js";
import { type Arrival, arrivalOfTable, place } from "./folder/place-tables.js";
import { sectionsOf } from "./folder/sections.js";
import { type Choice, chosenSheets, tablesIn } from "./import-tables.js";
import { arrivalOfLayoutFile } from "./layout-files.js";
import { readCodeList } from "./lists/code-lists.js";
import { isResultList, readResultLists } from "./lists/result-lists.js";
import type { ImportReport, Outcome } from "./report.js";
import { hasItemHeadings } from "./sheets/headings.js";
import { mayHoldCells, readSheets } from "./sheets/read-sheets.js";
import type { Sheet } from "./sheets/sheet.js";

export interface ImportOptions extends Choice {
  readonly out: string;
  readonly force?: boolean | undefined;
  /** Called as each file is taken up. */
  readonly onFile?: (name: string, count: number) => void;
}

/** Turns files, folders and zips into a folder for `--layouts`. A file that is refused does not stop the others. */
export async function importDownloads(paths: readonly string[], options: ImportOptions): Promise<ImportReport> {
  const run = new Import(options);
  let count = 0;
  for await (const download of downloadsIn(paths, options.out)) {
    options.onFile?.(download.name, ++count);
    await run.guarded(() =>
      "error" in download ? Promise.reject(download.error) : run.take(download.name, download.bytes),
    );
  }
  return run.finish();
}

class Import {
  readonly #layouts = new Layouts();
  readonly #options: ImportOptions;
  readonly #folder: ImportFolder;
  readonly #outcomes: Outcome[] = [];
  /** They wait for the end, since a later table for the same layout takes the place of an earlier one. */
  #arrivals: Arrival[] = [];
  readonly #listed = new Set<string>();

  constructor(options: ImportOptions) {
    this.#options = options;
    this.#folder = new ImportFolder(options.out, { force: options.force ?? false });
  }

  async guarded(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#outcomes.push({ standing: "refused", text: error.text });
    }
  }

  async take(name: string, bytes: Buffer): Promise<void> {
    if (!mayHoldCells(bytes)) return this.#pass(name, importText.notText);
    const layoutFile = arrivalOfLayoutFile(this.#layouts, name, bytes);
    if (layoutFile) return this.#arrive(layoutFile);

    const sheets = chosenSheets(await readSheets(bytes, name), name, this.#options.sheet);
    if (sheets.some(({ rows }) => hasItemHeadings(rows))) {
      const { tables, notes } = tablesIn(this.#layouts, sheets, name, this.#options.code);
      for (const [index, table] of tables.entries()) {
        await this.guarded(() => this.#arrive(arrivalOfTable(this.#layouts, table, name, index === 0 ? notes : [])));
      }
      return;
    }
    const left = sheets.filter((sheet) => !this.#takeList(sheet, name));
    if (left.length === sheets.length) return this.#pass(name, importText.unknownKind);
    for (const sheet of left.filter(({ rows }) => rows.length > 0))
      this.#pass(`${name}[${sheet.name}]`, importText.unknownKind);
  }

  #takeList({ rows }: Sheet, name: string): boolean {
    if (isResultList(rows)) {
      const { lists, notes } = readResultLists(rows, name, this.#options.code);
      for (const [procedure, list] of lists) {
        placeResults(this.#folder, procedure, list);
        this.#listed.add(procedure);
      }
      if (notes.length > 0)
        this.#outcomes.push({ standing: "hand", text: about(name, importText.rowsLeftOut), details: notes });
      return lists.size > 0;
    }
    const codes = readCodeList(this.#layouts, rows, name, this.#options.code);
    if (codes) this.#outcomes.push(placeCodes(this.#layouts, this.#folder, codes, name));
    return codes !== undefined;
  }

  #arrive(arrival: Arrival): void {
    const tablesOf = ({ text }: Arrival): string[] => ["items", "notice"].filter((name) => sectionsOf(text).has(name));
    const rival = this.#arrivals.find(
      (other) => other.path === arrival.path && tablesOf(other).some((name) => tablesOf(arrival).includes(name)),
    );
    if (!rival) return void this.#arrivals.push(arrival);
    // A guide knows less than an item table does.
    const [winner, loser] = arrival.table?.isGuide && !rival.table?.isGuide ? [rival, arrival] : [arrival, rival];
    this.#arrivals = this.#arrivals.map((one) => (one === rival ? winner : one));
    this.#pass(
      loser.source,
      winner.text === loser.text ? importText.sameAs(winner.source) : importText.superseded(winner.source),
    );
  }

  #pass(name: string, why: Text): void {
    this.#outcomes.push({ standing: "passed", text: about(name, why) });
  }

  async finish(): Promise<ImportReport> {
    const [layouts, folder] = [this.#layouts, this.#folder];
    for (const arrival of this.#arrivals)
      await this.guarded(() => this.#outcomes.push(place(layouts, folder, arrival)));
    const tabled = this.#arrivals.flatMap(({ path }) => /^procedures\/(\w+)/.exec(path)?.[1] ?? []);
    for (const code of new Set([...this.#listed, ...tabled])) {
      await this.guarded(() => this.#outcomes.push(...[bindResults(layouts, folder, code) ?? []].flat()));
    }
    const textOnly = [...this.#listed].filter((code) => !layouts.isSimulated(code));
    if (textOnly.length > 0) this.#outcomes.push({ standing: "exact", text: importText.textsOnly(textOnly) });
    const isWritten = this.#outcomes.some(({ standing }) => standing === "exact" || standing === "hand");
    return { outcomes: this.#outcomes, defect: isWritten ? folderDefect(folder.root) : undefined };
  }
}
