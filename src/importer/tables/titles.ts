import { parse } from "node:path";
import { plain, tidyName } from "../sheets/sheet.js";
import { cellOf, type Page } from "./pages.js";

const OUTPUT = "[A-Z]{3}\\d[A-Z0-9]{2,3}";
/** A procedure (`MFR`, `CMF01`, `MP2`), an output (`SAS085`, `SAD1AG2`) or a notice (`*SMFR`). */
const CODE = `\\*[A-Z][A-Z0-9]{3,5}|${OUTPUT}|[A-Z]{2}[A-Z0-9]{1,3}|1[A-Z]{2}`;
/** One table may serve several codes, such as those of sea and air: `SAS009/AAS139`. */
const CODES = `(?:${CODE})(?:[/・、,](?:${CODE}))*`;
const OUTPUT_CODE = new RegExp(`^${OUTPUT}$`);
const IN_BRACKETS = new RegExp(`([^\\t:]*?)[(「【[](${CODES})(?:業務)?[)」】\\]]`, "g");
const AFTER_LABEL = new RegExp(`(?:業務|情報)コード\\)?[\\t:]+(${CODES})(?![A-Z0-9])`, "g");
/** What stands before a name where the title is one line of text. */
const LABEL = /^.*(業務|情報)コード）|^(入力|出力)項目表/;
const WORD = new RegExp(`(?<![A-Za-z0-9])(${CODE})(?![A-Za-z0-9])`, "g");

export interface Title {
  readonly code: string;
  readonly name?: string | undefined;
  /** The further codes that the same table is for. */
  readonly others?: readonly string[];
}

function titleOf(codes: string, name?: string): Title {
  const [code = "", ...others] = codes.split(/[/・、,]/);
  return { code, name, others };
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
  const bracketed = [...text.matchAll(IN_BRACKETS)].map(([, name = "", codes = ""]) =>
    titleOf(codes, tidyName(name.split("\n").at(-1) ?? "").replace(LABEL, "") || undefined),
  );
  const ofFile = words(parse(file).name.toUpperCase());

  const sources = [
    [...text.matchAll(AFTER_LABEL)].map(([, codes = ""]) => titleOf(codes)),
    bracketed.filter(({ code }) => OUTPUT_CODE.test(code) || code.startsWith("*")),
    bracketed,
    words(text),
    named(pages[0]?.sheet ?? ""),
    named(parse(file).name),
    ofFile,
  ];
  const found: Title[] = sources.find(({ length }) => length > 0) ?? [];
  const distinct = found.filter(({ code }, index) => found.findIndex((other) => other.code === code) === index);
  // The file's name settles a doubt, and may have the seventh character that a title leaves out.
  const confirmed = distinct.flatMap((title) => {
    const same = ofFile.find(
      ({ code }) => code === title.code || (OUTPUT_CODE.test(title.code) && code.startsWith(title.code)),
    );
    return same ? { ...title, code: same.code } : [];
  });
  return confirmed.length === 1 ? confirmed : distinct;
}

/** Whether the table calls its header 入力共通項目 or 出力共通項目, or else says the same in its title. */
export function directionOf([page]: readonly Page[]): "input" | "output" | undefined {
  if (!page) return undefined;
  const header = page.rows.slice(0, 1).map((row) => cellOf(page, row, "name"));
  const text = plain([...header, ...page.titles.flatMap(({ cells }) => cells)].join());
  const [, word] = /(入力|出力)(共通項目|項目表|情報名)/.exec(text) ?? [];
  return word === undefined ? undefined : word === "入力" ? "input" : "output";
}
