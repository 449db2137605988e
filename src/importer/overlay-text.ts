import { Document, isMap, parseDocument, visit } from "yaml";
import type { ImportedTable } from "./import-tables.js";
import { likelyKeys } from "./tables/binding-report.js";

/** Where the table goes below an overlay folder. */
export function overlayPath({ target }: ImportedTable): string {
  return `${target.folder}/${target.code}.yaml`;
}

/** An overlay file for the same layout. Undefined if the text is anything else. */
export function parseOverlay(text: string, { target }: ImportedTable): Document | undefined {
  const document = parseDocument(text);
  return document.errors.length === 0 && document.get("code") === target.code ? document : undefined;
}

/** The table as an overlay file with an item on each line, or put into one whose other settings and comments stay. */
export function overlayText(table: ImportedTable, existing?: Document): string {
  const { title, target, items } = table;
  const name = target.ours || target.section === "notice" ? undefined : title.name;
  const document = existing ?? new Document({ code: target.code, name });
  if (target.folder === "outputs" && title.code !== target.code && !document.has("outputCode")) {
    // As with our own outputs, a seventh character that is not known is 0.
    document.set("outputCode", title.code.padEnd(target.code.length + 1, "0"));
  }
  const likely = new Map([...likelyKeys(table)].map(([{ no }, keys]) => [no, keys.map(({ path }) => `key: ${path}?`)]));
  const list = document.createNode(items);
  visit(list, (_, node) => {
    if (!isMap(node) || node.has("items")) return;
    const hints = likely.get(Number(node.get("no")));
    Object.assign(node, { flow: true, comment: hints && ` ${hints.join(" ")}` });
  });
  document.set(target.section, list);
  return document.toString({ lineWidth: 0 });
}
