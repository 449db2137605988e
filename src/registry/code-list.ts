import { readFileSync } from "node:fs";
import { packagePath } from "../files/package-path.js";

const NEWLINE = 0x0a;
const lists = new Map<string, { bytes: Buffer; found: Map<string, string> }>();

/** The name of a code in one of the long lists, `""` if it has none. A list is read on first use, and never parsed. */
export function nameInList(list: string, code: string): string | undefined {
  if (!code) return undefined;
  const known = lists.get(list) ?? { bytes: readFileSync(packagePath(`layouts/code-lists/${list}`)), found: new Map() };
  lists.set(list, known);
  const name = known.found.get(code) ?? search(known.bytes, code);
  if (name !== undefined) known.found.set(code, name);
  return name;
}

function search(bytes: Buffer, code: string): string | undefined {
  for (let [low, high] = [0, bytes.length]; low < high; ) {
    const end = bytes.indexOf(NEWLINE, (low + high) >> 1);
    const start = bytes.lastIndexOf(NEWLINE, end - 1) + 1;
    const [found = "", ...name] = bytes.toString("latin1", start, end).split(" ");
    if (found === code) return name.join(" ");
    if (found < code) low = end + 1;
    else high = start;
  }
  return undefined;
}
