import { parse } from "node:path";
import { cellOf, type Page } from "./pages.js";
import { plain, tidyName } from "./sheet.js";

/** A procedure (`MFR`, `CMF01`), an output (`SAS085`, `SAS0850`) or a notice (`*SMFR`). */
const CODE = "\\*[A-Z][A-Z0-9]{3,5}|[A-Z]{3}\\d{3}[A-Z0-9]?|[A-Z]{3}[A-Z0-9]{0,2}";
const OUTPUT_CODE = /^[A-Z]{3}\d{3}[A-Z0-9]?$/;
const IN_BRACKETS = new RegExp(`([^\\t:]*?)[(「【[](${CODE})(?:業務)?[)」】\\]]`, "g");
const AFTER_LABEL = new RegExp(`(?:業務|情報)コード\\)?[\\t:]+(${CODE})(?![A-Z0-9])`, "g");
const WORD = new RegExp(`(?<![A-Za-z0-9])(${CODE})(?![A-Za-z0-9])`, "g");

export interface Title {
  readonly code: string;
  readonly name?: string | undefined;
}

export function isLayoutCode(text: string): boolean {
  return new RegExp(`^(${CODE})$`).test(text);
}

/**
 * What a table says that it describes: the codes in the first of its title rows, its sheet's name and its file's name
 * to have any. A bare word counts only if it is known, or could be nothing but a code.
 */
export function titlesOf(pages: readonly Page[], file: string, isKnown: (code: string) => boolean): Title[] {
  const lines = pages.flatMap(({ titles }) => titles).map(({ cells }) => cells);
  const text = lines.map((cells) => cells.map(plain).join("\t")).join("\n");
  const words = (source: string): Title[] =>
    [...source.normalize("NFKC").matchAll(WORD)]
      .map(([code]) => ({ code }))
      .filter(({ code }) => isKnown(code) || OUTPUT_CODE.test(code));
  const named = (name: string): Title[] => (isLayoutCode(plain(name)) ? [{ code: plain(name) }] : words(name));
  const bracketed = [...text.matchAll(IN_BRACKETS)].map(([, name = "", code = ""]) => ({
    code,
    name: tidyName(name.split("\n").at(-1) ?? "") || undefined,
  }));

  const sources = [
    [...text.matchAll(AFTER_LABEL)].map(([, code = ""]) => ({ code })),
    bracketed.filter(({ code }) => OUTPUT_CODE.test(code) || code.startsWith("*")),
    bracketed,
    words(text),
    named(pages[0]?.sheet ?? ""),
    named(parse(file).name),
    words(parse(file).name.toUpperCase()),
  ];
  const found: Title[] = sources.find(({ length }) => length > 0) ?? [];
  return found.filter(({ code }, index) => found.findIndex((other) => other.code === code) === index);
}

/** Whether the table calls its header 入力共通項目 or 出力共通項目, or else says the same in its title. */
export function directionOf([page]: readonly Page[]): "input" | "output" | undefined {
  if (!page) return undefined;
  const header = page.rows.slice(0, 1).map((row) => cellOf(page, row, "name"));
  const text = plain([...header, ...page.titles.flatMap(({ cells }) => cells)].join());
  const [, word] = /(入力|出力)(共通項目|項目表|情報名)/.exec(text) ?? [];
  return word === undefined ? undefined : word === "入力" ? "input" : "output";
}
