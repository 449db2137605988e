import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { wrongCall } from "../../errors/input-error.js";
import { printable } from "../../errors/printable.js";
import { decodeText, readUserFile, writeUserFile } from "../../files/text-file.js";
import { fileError, folderDefect } from "../../importer/folder/loading.js";
import { type Choice, type ImportedTable, importTables } from "../../importer/import-tables.js";
import { overlayPath, overlayText, parseOverlay } from "../../importer/overlay-text.js";
import { bindingReport } from "../../importer/tables/binding-report.js";
import { importCommandText } from "../../language/catalogue/importer/command.js";
import { about, type Prose } from "../../language/text.js";
import { Layouts } from "../../wire/layout/layouts.js";
import { EXIT } from "../exit.js";
import { readInputFile } from "../input-file.js";
import { say } from "../language/say.js";

interface Options extends Choice {
  readonly out?: string;
  readonly force?: boolean;
}

const STANDARD_OUTPUT = "";

export async function importLayout(path: string, options: Options): Promise<void> {
  const input = await readInputFile(path);
  const layouts = new Layouts();
  const { tables, notes } = await importTables(layouts, input, options);
  if (new Set(tables.map(overlayPath)).size > 1 && !isFolder(options.out)) {
    const codes = tables.map(({ title }) => title.code).join(", ");
    throw wrongCall(about(input.name, importCommandText.manyTables(codes)));
  }

  // Every text is made before any is written, so that a refusal leaves the folder as it was.
  const texts = new Map<string, string>();
  for (const table of tables) {
    const file = destination(table, options.out);
    texts.set(file, textFor(table, file, texts.get(file), options));
  }
  for (const [file, text] of texts) {
    if (file === STANDARD_OUTPUT) process.stdout.write(text);
    else writeUserFile(file, text, { makeFolder: true });
  }

  report([...notes, ...tables.flatMap(bindingReport)]);
  if (options.out) report([...texts.keys()].map(importCommandText.wrote));
  const [[file, text] = ["", ""]] = texts;
  const defect = isFolder(options.out)
    ? folderDefect(options.out)
    : fileError(layouts, tables[0]?.target.code ?? "", basename(file) || "layout.yaml", text)?.text;
  report(defect ? [importCommandText.willNotLoad, ...say(defect).split("\n")] : [importCommandText.willLoad]);
  if (defect) process.exitCode = EXIT.refused;
}

function isFolder(out: string | undefined): out is string {
  return Boolean(out) && !/\.ya?ml$/i.test(out ?? "");
}

function destination(table: ImportedTable, out: string | undefined): string {
  return isFolder(out) ? join(out, overlayPath(table)) : (out ?? STANDARD_OUTPUT);
}

/** A file that is there already keeps its other settings, and loses nothing without `--force`. */
function textFor(table: ImportedTable, file: string, pending: string | undefined, { force }: Options): string {
  const before = pending ?? (existsSync(file) ? decodeText(readUserFile(file), file) : undefined);
  if (before === undefined) return overlayText(table);
  const { code, section } = table.target;
  const existing = parseOverlay(before, table);
  if (force || (existing && !existing.has(section))) return overlayText(table, existing);
  const problem = existing ? importCommandText.sectionTaken(section) : importCommandText.fileTaken(code);
  throw wrongCall(about(file, problem));
}

function report(lines: readonly Prose[]): void {
  for (const line of lines) console.error(printable(say(line)));
}
