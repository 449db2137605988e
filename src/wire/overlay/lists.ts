import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { decodeText, readUserFile } from "../../files/text-file.js";
import { parseYaml } from "../../yaml/yaml-file.js";

export const LISTS_FOLDER = "lists";
/** The list of the result codes that no one procedure owns, by NACCS's name for it. */
export const SYSTEM_LIST = "SYS";

/** The list of codes that the registry takes its further bonded areas from. */
export const BONDED_AREAS = "bondedAreas";

const listedResult = z.strictObject({
  item: z.string().optional(),
  ids: z.array(z.string()).optional(),
  meaning: z.string(),
  remedy: z.string().optional(),
});
/** A result code as NACCS's own list has it. */
export type ListedResult = z.infer<typeof listedResult>;

const SCHEMAS = {
  results: z.record(z.string(), z.array(listedResult)),
  codes: z.record(z.string(), z.object({ name: z.string() }).catchall(z.string())),
};
export type ListKind = keyof typeof SCHEMAS;
type List<Kind extends ListKind> = z.infer<(typeof SCHEMAS)[Kind]>;

export const listPath = (kind: ListKind, name: string): string => `${LISTS_FOLDER}/${kind}/${name}.json`;

export function parseList<Kind extends ListKind>(kind: Kind, text: string, file: string): List<Kind> {
  const schema: z.ZodType = SCHEMAS[kind];
  try {
    return schema.parse(JSON.parse(text)) as List<Kind>;
  } catch {
    // Far slower, but it names the line of a defect, and forgives what an editor may add.
    return parseYaml(text, file, schema).data as List<Kind>;
  }
}

/** NACCS's lists, as `naccs import` keeps them in a folder of layouts. They are long, so each is read on first use. */
export class Lists {
  readonly #root: string | undefined;
  readonly #names = new Map<ListKind, string[]>();
  readonly #read = new Map<string, unknown>();

  constructor(root?: string) {
    this.#root = root;
  }

  names(kind: ListKind): string[] {
    const known = this.#names.get(kind);
    if (known) return known;
    const folder = this.#root && join(this.#root, LISTS_FOLDER, kind);
    const files = folder && existsSync(folder) ? readdirSync(folder).sort() : [];
    const names = files.flatMap((file) => /^(\w[\w-]*)\.json$/.exec(file)?.[1] ?? []);
    this.#names.set(kind, names);
    return names;
  }

  get<Kind extends ListKind>(kind: Kind, name: string): List<Kind> | undefined {
    if (!this.#root || !this.names(kind).includes(name)) return undefined;
    const file = join(this.#root, listPath(kind, name));
    if (!this.#read.has(file)) this.#read.set(file, parseList(kind, decodeText(readUserFile(file), file), file));
    return this.#read.get(file) as List<Kind>;
  }

  /** What NACCS says of a code: in a procedure's list, or else in the system's. */
  results(procedure: string | undefined, code: string): readonly ListedResult[] {
    return this.get("results", procedure ?? SYSTEM_LIST)?.[code] ?? this.get("results", SYSTEM_LIST)?.[code] ?? [];
  }
}
