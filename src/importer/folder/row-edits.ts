import { type Document, isMap, isScalar, parseDocument, visit, type YAMLMap } from "yaml";

/** The rows and repetitions of a table in their order, each known by its name and by how many have had that name. */
function rowsOf(document: Document): Map<string, YAMLMap> {
  const rows = new Map<string, YAMLMap>();
  visit(document, (_, node, path) => {
    if (!isMap(node) || path.length === 1) return;
    let identity = String(node.get("name") ?? "");
    while (rows.has(identity)) identity += "'";
    rows.set(identity, node);
  });
  return rows;
}

const settingsOf = (row: YAMLMap | undefined): Map<unknown, string> =>
  new Map(
    row?.items.filter(({ key }) => `${key}` !== "items").map(({ key, value }) => [`${key}`, JSON.stringify(value)]),
  );

/**
 * A newer table with the settings and comments that the user gave to the rows of the older one. Undefined if the user
 * has added, moved or removed rows, or has edited one that is gone.
 */
export function withRowEdits(before: string, users: string, fresh: string): string | undefined {
  const [old, own, now] = [before, users, fresh].map((text) => parseDocument(text)) as [Document, Document, Document];
  const [oldRows, ownRows, newRows] = [rowsOf(old), rowsOf(own), rowsOf(now)];
  if (own.errors.length > 0 || `${[...oldRows.keys()]}` !== `${[...ownRows.keys()]}`) return undefined;
  if (bareKeys(own) !== bareKeys(old)) return undefined;

  for (const [identity, row] of ownRows) {
    const [original, target] = [oldRows.get(identity), newRows.get(identity)];
    const [was, is] = [settingsOf(original), settingsOf(row)];
    const edited = [...new Set([...was.keys(), ...is.keys()])].filter((key) => was.get(key) !== is.get(key));
    if (!target && edited.length > 0) return undefined;
    for (const key of edited) {
      if (row.has(key)) target?.set(key, row.get(key, true));
      else target?.delete(key);
    }
    if (target && row.comment !== original?.comment) target.comment = row.comment ?? null;
  }
  const merged = now.toString({ lineWidth: 0 });
  const comments = (users.match(/#.*/g) ?? []).filter((comment) => !before.includes(comment));
  return comments.every((comment) => merged.includes(comment)) ? merged : undefined;
}

/** The rows that are written as nothing but a key of ours. */
function bareKeys(document: Document): string {
  const keys: unknown[] = [];
  visit(document, (position, node) => {
    if (typeof position === "number" && isScalar(node)) keys.push(node.value);
  });
  return keys.join();
}
