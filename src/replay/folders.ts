import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decodeUtf16 } from "../encoding/encodings.js";
import { cutMessages } from "../wire/frames/cutting.js";
import type { Layouts } from "../wire/layout/layouts.js";

export const SETTINGS_FILE = "scenario.yaml";
export const GOLDEN_FOLDER = "golden";

/** Hidden files, notes, and what editors and file managers leave behind. */
const NOT_OURS = /^\.|~$|\.(md|bak|orig|tmp|part)$|^(thumbs\.db|desktop\.ini|node_modules)$/i;
const SNIFFED_BYTES = 8192;
/** Made on first use, since that takes several milliseconds. */
let collator: Intl.Collator | undefined;

function numeric(): Intl.Collator {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator;
}

export const isNumbered = (name: string): boolean => /^\d/.test(name.normalize("NFKC"));
export const isDocument = (name: string): boolean => /\.(ya?ml|json)$/i.test(name);

/** Windows and macOS ignore case in names, and macOS how a kana is composed. A scenario means the same everywhere. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

/** The path of a folder's entry, in the spelling that it has there. */
export function entryOf(folder: string, name: string): string {
  const path = join(folder, name);
  if (existsSync(path) || !isFolder(folder)) return path;
  return join(folder, readdirSync(folder).find((entry) => foldName(entry) === foldName(name)) ?? name);
}

/** A folder's entries in numeric order, so that 10 follows 9. A broken link counts as a file that cannot be read. */
export function listFolder(folder: string): { files: string[]; folders: string[] } {
  const names = readdirSync(folder)
    .filter((name) => !NOT_OURS.test(name))
    .sort((one, other) => numeric().compare(one.normalize("NFKC"), other.normalize("NFKC")));
  const folders = new Set(names.filter((name) => isFolder(join(folder, name))));
  return { files: names.filter((name) => !folders.has(name)), folders: [...folders] };
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Whether a file starts as a message does, in wire form or as a document. */
export function looksLikeMessage(layouts: Layouts, file: string): boolean {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  const buffer = Buffer.alloc(SNIFFED_BYTES);
  const descriptor = openSync(file, "r");
  try {
    const start = buffer.subarray(0, readSync(descriptor, buffer));
    if (!isDocument(file)) return cutMessages(layouts, start).length > 0;
    return /\b(header|procedure)["']?\s*:/.test(decodeUtf16(start) ?? start.toString("latin1"));
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Every folder at or below `root` that is meant as a scenario, even a defective one, so that its defect gets reported.
 * Spools and the folders in `skipped` hold messages for other reasons, and are passed over.
 */
export function findScenarios(layouts: Layouts, root: string, skipped: readonly string[] = []): string[] {
  const seen = new Set(skipped.filter((path) => existsSync(path)).map((path) => realpathSync(path)));
  return search(root);

  function search(folder: string): string[] {
    seen.add(realpathSync(folder));
    const { files, folders } = listFolder(folder);
    if (folders.includes("inbox") && folders.includes("outbox")) return [];
    const isScenario =
      folders.map(foldName).includes(GOLDEN_FOLDER) ||
      files.some(
        (name) => foldName(name) === SETTINGS_FILE || isNumbered(name) || looksLikeMessage(layouts, join(folder, name)),
      );
    const below = folders
      .filter((name) => foldName(name) !== GOLDEN_FOLDER)
      .map((name) => join(folder, name))
      .flatMap((path) => (seen.has(realpathSync(path)) ? [] : search(path)));
    return isScenario ? [folder, ...below] : below;
  }
}

/** A scenario's settings file stands for its folder. */
export function scenarioPath(path: string): string {
  return foldName(basename(path)) === SETTINGS_FILE ? dirname(path) : path;
}

/** A link that leads back is followed once. */
export function filesBelow(folder: string, seen = new Set<string>()): string[] {
  if (seen.has(realpathSync(folder))) return [];
  seen.add(realpathSync(folder));
  const { files, folders } = listFolder(folder);
  return [
    ...files.map((name) => join(folder, name)),
    ...folders.flatMap((name) => filesBelow(join(folder, name), seen)),
  ];
}
