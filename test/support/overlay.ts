import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "./cli.js";

/** A folder of layouts. A file's content is text, bytes, or data to be written as JSON. */
export function overlayFolder(files) {
  const root = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isData = typeof content !== "string" && !Buffer.isBuffer(content);
    writeFileSync(join(root, name), isData ? JSON.stringify(content, null, 1) : content);
  }
  return root;
}

/** Our items as a user's flat table has them. `rowOf` gives an item's row, and `reorder` is applied at each level. */
export function tableOf(nodes, rowOf = ({ path }) => ({ key: path }), reorder = (entries) => entries) {
  const entriesOf = (node) => {
    if (node.kind === "item") return rowOf(node) ?? [];
    if (node.kind === "group") return node.nodes.flatMap(entriesOf);
    const items = [entriesOf(node.of)].flat();
    return items.length > 0 ? { repeat: node.count, items: reorder(items) } : [];
  };
  return reorder(nodes.flatMap(entriesOf));
}
