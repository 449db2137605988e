import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { causeOf } from "../errors/causes.js";
import { InputError } from "../errors/input-error.js";
import { readUserFile } from "../files/text-file.js";
import { readingText } from "../language/catalogue/importer/reading.js";
import { about } from "../language/text.js";
import { inMegabytes, LIMITS } from "./limits.js";
import { entriesOfZip, isWorkbook, isZip } from "./zip.js";

/** A file, or why it could not be had. One in a zip is named as if the zip were a folder. */
export type Download =
  { readonly name: string; readonly bytes: Buffer } | { readonly name: string; readonly error: InputError };

/** What tools leave in any folder or zip. */
const LITTER = /(^|\/)(\.[^./]|__MACOSX\/|~\$|Thumbs\.db$|desktop\.ini$)/i;

/** Every file below the paths, one at a time, so that only one is in memory. `out` is not looked into. */
export async function* downloadsIn(paths: readonly string[], out: string): AsyncGenerator<Download> {
  const visited = new Set<string>([resolve(out)]);
  for (const path of paths) yield* below(path);

  async function* below(path: string): AsyncGenerator<Download> {
    try {
      const stats = statSync(path);
      if (!stats.isDirectory()) return yield* unpacked(path, readUserFile(path), 1, { left: LIMITS.zipBytes });
      // A link may lead back to a folder above.
      if (visited.has(realpathSync(path)) || visited.has(resolve(path))) return;
      visited.add(realpathSync(path));
      const entries = readdirSync(path, { withFileTypes: true }).filter(
        (entry) => !LITTER.test(entry.name) && !entry.isFIFO(),
      );
      for (const name of entries.map((entry) => entry.name).sort()) yield* below(join(path, name));
    } catch (error) {
      yield { name: path, error: error instanceof InputError ? error : new InputError(about(path, causeOf(error))) };
    }
  }
}

async function* unpacked(
  name: string,
  bytes: Buffer,
  depth: number,
  budget: { left: number },
): AsyncGenerator<Download> {
  const entries = isZip(bytes) ? await entriesOfZip(bytes, name) : undefined;
  // An office document is a zip too, but its parts are no downloads.
  const isDocument = entries?.some((entry) => ["[Content_Types].xml", "mimetype"].includes(entry.name));
  if (!entries || isDocument || isWorkbook(entries)) return yield { name, bytes };
  if (depth > LIMITS.zipDepth) throw new InputError(about(name, readingText.zipTooDeep(LIMITS.zipDepth)));
  // An entry beyond its own limit is never unpacked, and an empty one takes its time too.
  const size = entries.reduce((sum, { size }) => sum + (size > LIMITS.zipEntryBytes ? 0 : size) + ENTRY_COST, 0);
  if (size > budget.left) throw new InputError(about(name, readingText.unpacksTooLarge(inMegabytes(LIMITS.zipBytes))));
  budget.left -= size;

  for (const entry of entries.filter((one) => !LITTER.test(one.name))) {
    const inner = `${name}/${entry.name}`;
    try {
      yield* unpacked(inner, await entry.read(), depth + 1, budget);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { name: inner, error };
    }
  }
}

const ENTRY_COST = 10_000;
