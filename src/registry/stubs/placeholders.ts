/** What stands between `{{` and `}}` in a stub's values. */
export type Placeholder =
  | { readonly kind: "item"; readonly key: string }
  | { readonly kind: "line"; readonly line: number }
  | { readonly kind: "counter"; readonly name: string; readonly digits: number }
  | { readonly kind: "user" | "date" | "time" };

const WRITTEN = /\{\{\s*(.*?)\s*\}\}/g;

function parse(text: string): Placeholder | undefined {
  if (text === "user" || text === "date" || text === "time") return { kind: text };
  const key = /^item\.(\w+(?:\.\w+)*)$/.exec(text)?.[1];
  if (key) return { kind: "item", key };
  const line = /^line\.([2-9]|[1-9]\d+)$/.exec(text)?.[1];
  if (line) return { kind: "line", line: Number(line) };
  const [, name, digits = 0] = /^counter\.([A-Za-z]\w*)(?:\.(\d\d?))?$/.exec(text) ?? [];
  return name ? { kind: "counter", name, digits: Number(digits) } : undefined;
}

/** Copies some data, with each placeholder in its texts replaced. `fill` gets none for what only looks like one. */
export function filled<Data>(
  data: Data,
  fill: (placeholder: Placeholder | undefined, written: string) => string,
): Data {
  if (typeof data === "string") return data.replace(WRITTEN, (written, inner) => fill(parse(inner), written)) as Data;
  if (Array.isArray(data)) return data.map((member) => filled(member, fill)) as Data;
  if (typeof data !== "object" || !data) return data;
  return Object.fromEntries(Object.entries(data).map(([key, member]) => [key, filled(member, fill)])) as Data;
}
