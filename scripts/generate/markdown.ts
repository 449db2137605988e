import type { Source } from "../../src/wire/layout/model.js";

const NOTICE = "<!-- Generated from layouts/ by `npm run generate`. Do not edit. -->";

/** Escapes what Markdown would take for markup. Code spans stay as they are. */
export function plain(text: string): string {
  return text.replace(/`[^`]*`|[\\*_<[]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

export function code(text: string): string {
  return text && `\`${text}\``;
}

/** NACCS's own facts stand out in bold, a third party's in italics. */
export function sourced(source: Source, text: string = source): string {
  const mark = { published: "**", observed: "*", project: "", user: "" }[source];
  return mark + text + mark;
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ")).join(" | ")} |`;
  return rows.length > 0 ? [headings, headings.map(() => "---"), ...rows].map(line).join("\n") : "";
}

/** A section with nothing in it is left out. */
export function section(title: string, ...blocks: string[]): string {
  return blocks.some(Boolean) ? [`## ${title}`, ...blocks].filter(Boolean).join("\n\n") : "";
}

export function page(title: string, ...blocks: string[]): string {
  return `${[NOTICE, `# ${plain(title)}`, ...blocks].filter(Boolean).join("\n\n")}\n`;
}
