import { importText } from "../../language/catalogue/importer/command.js";
import { about, type Prose, phrase, sentences } from "../../language/text.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { ProcedureLayout } from "../../wire/layout/model.js";
import {
  BONDED_AREAS,
  type ListedResult,
  type ListKind,
  Lists,
  listPath,
  parseList,
} from "../../wire/overlay/lists.js";
import { overlayProcedure } from "../../wire/overlay/overlay-procedures.js";
import { procedureOverlay } from "../../wire/overlay/schema.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import type { CodeList } from "../lists/code-lists.js";
import { pairings, rulesText } from "../lists/result-bindings.js";
import type { Outcome } from "../report.js";
import type { ImportFolder } from "./import-folder.js";

function putList(folder: ImportFolder, kind: ListKind, name: string, entries: ReadonlyMap<string, unknown>): string {
  const path = listPath(kind, name);
  folder.putEntries(path, entries, (text, file) => parseList(kind, text, file));
  return folder.pathOf(path);
}

export function placeCodes(
  layouts: Layouts,
  folder: ImportFolder,
  { table, entries, notes }: CodeList,
  source: string,
): Outcome {
  const file = putList(folder, "codes", table, entries);
  const isUsed = table === BONDED_AREAS || layouts.names("codes").includes(table);
  const text = phrase`${importText.codes(table, entries.size)} (${source} → ${file})`;
  return {
    standing: isUsed ? "exact" : "hand",
    text,
    details: [...(isUsed ? [] : [importText.tableUnused(table)]), ...notes],
  };
}

export function placeResults(folder: ImportFolder, procedure: string, list: ReadonlyMap<string, ListedResult[]>): void {
  putList(folder, "results", procedure, list);
}

/** Pairs a procedure's list with its checks. It comes after the tables, since they give the items their IDs. */
export function bindResults(layouts: Layouts, folder: ImportFolder, code: string): Outcome | undefined {
  const [list, path] = [new Lists(folder.root).get("results", code), `procedures/${code}.yaml`];
  const builtIn = layouts.procedure(code);
  if (!list || !builtIn) return undefined;
  const foreign = folder.foreignFile(path);
  if (foreign) return { standing: "hand", text: about(code, importText.ownFile(foreign)) };

  const found = pairings(layouts, withUsersTable(layouts, folder, code, path), builtIn, list);
  const before = folder.read(path);
  const isWritten = found.length > 0 || before?.includes("\nrules:");
  const kept = isWritten ? folder.putSettings(path, `code: ${code}\n${rulesText(found)}`) : [];
  const written = folder.read(path) ?? "";
  const isActive = ({ name }: { name: string }): boolean => written.includes(`\n  ${name}:`);
  const open = found.filter(({ name }) => written.includes(`# ${name}:`)).length;
  const details: Prose[] = [
    ...kept.map((setting) => importText.editsKept(setting)),
    ...(open > 0 ? [importText.suggestions(open, folder.pathOf(path))] : []),
  ];
  const stillOurs = [...builtIn.rules.values()].filter((rule) => rule.source === "project" && !isActive(rule));
  const text = sentences(
    importText.results(code, Object.keys(list).length, found.filter(isActive).length),
    stillOurs.length > 0 && importText.rulesUnbound(stillOurs.length),
  );
  return { standing: details.length > 0 ? "hand" : "exact", text, details };
}

function withUsersTable(layouts: Layouts, folder: ImportFolder, code: string, path: string): ProcedureLayout {
  const file = folder.pathOf(path);
  const { data, errorAt } = parseYaml(folder.read(path) ?? `code: ${code}`, file, procedureOverlay);
  return overlayProcedure(layouts.procedure(code), { file, errorAt, data: { ...data, rules: {} } }, layouts);
}
