import { join } from "node:path";
import { Document, isMap, parseDocument, visit } from "yaml";
import type { ImportedTable } from "./import-tables.js";

/** Where the table goes below an overlay folder. */
export function overlayPath({ target }: ImportedTable): string {
  return join(target.folder, `${target.code}.yaml`);
}

/** An overlay file for the same layout. Undefined if the text is anything else. */
export function parseOverlay(text: string, { target }: ImportedTable): Document | undefined {
  const document = parseDocument(text);
  return document.errors.length === 0 && document.get("code") === target.code ? document : undefined;
}

/** The table as an overlay file with an item on each line, or put into one whose other settings and comments stay. */
export function overlayText({ title, target, items }: ImportedTable, existing?: Document): string {
  const name = target.ours || target.section === "notice" ? undefined : title.name;
  const document = existing ?? new Document({ code: target.code, name });
  if (target.folder === "outputs" && title.code !== target.code && !document.has("outputCode")) {
    document.set("outputCode", title.code);
  }
  const list = document.createNode(items);
  visit(list, (_, node) => {
    if (isMap(node) && !node.has("items")) node.flow = true;
  });
  document.set(target.section, list);
  return document.toString({ lineWidth: 0 });
}
