import { term } from "../../src/language/catalogue/terms.js";
import { compose, inLanguage, joined, type Prose, phrase, type Text } from "../../src/language/text.js";
import type { Source } from "../../src/wire/layout/model.js";

const NOTICE = "<!-- Generated from layouts/ by `npm run generate`. Do not edit. -->";

/** Escapes what Markdown would take for markup. Code spans stay as they are. */
export function plain(prose: Prose): Text {
  return compose((language) =>
    inLanguage(prose, language).replace(/`[^`]*`|[\\*_<[]/g, (match) => (match.length > 1 ? match : `\\${match}`)),
  );
}

export function code(text: string): string {
  return text && `\`${text}\``;
}

/** NACCS's own facts stand out in bold, a third party's in italics. */
export function sourced(source: Source, text: Prose = term(source)): Text {
  const mark = { published: "**", observed: "*", project: "", user: "" }[source];
  return phrase`${mark}${text}${mark}`;
}

export function table(headings: readonly Prose[], rows: readonly (readonly Prose[])[]): Text {
  return compose((language) => {
    const cell = (prose: Prose): string =>
      inLanguage(prose, language)
        .replaceAll("|", "\\|")
        .replace(/\s*\n\s*/g, " ");
    const line = (cells: readonly Prose[]): string => `| ${cells.map(cell).join(" | ")} |`;
    return rows.length > 0 ? [headings, headings.map(() => "---"), ...rows].map(line).join("\n") : "";
  });
}

/** A section with nothing in it is left out. */
export function section(title: Prose, ...blocks: Prose[]): Prose {
  return joined(blocks).en && joined([phrase`## ${title}`, ...blocks], "\n\n");
}

export function page(title: Prose, ...blocks: Prose[]): Text {
  return phrase`${joined([NOTICE, phrase`# ${plain(title)}`, ...blocks], "\n\n")}\n`;
}
