import { lstatSync, readFileSync } from "node:fs";
import { rejectionText } from "../../language/catalogue/spool.js";
import { LANGUAGES, type Prose } from "../../language/text.js";
import { displayName, type Folder, type RawName } from "./folder.js";

/** Ends the name of the file that says why its neighbour was rejected. */
export const REASON_SUFFIX = ".reason.txt";

const FIXED_REASONS = Object.values(rejectionText).filter((text) => typeof text === "object");

export interface Rejection {
  readonly name: string;
  readonly size: number;
  readonly writtenAt: Date;
  readonly reason: Prose;
}

export function rejectedNames(folder: Folder): RawName[] {
  const names = new Set(folder.list());
  return [...names].filter((name) => names.has(name + REASON_SUFFIX));
}

/** Those that were rejected last come first. */
export function newestRejections(folder: Folder, limit: number): Rejection[] {
  const statsOf = (name: RawName) => lstatSync(folder.pathOf(name), { throwIfNoEntry: false });
  const found = rejectedNames(folder).flatMap((name) => {
    const [file, note] = [statsOf(name), statsOf(name + REASON_SUFFIX)];
    return file && note?.isFile() ? { name, size: file.size, writtenAt: note.mtime } : [];
  });
  const newest = found.sort((one, other) => Number(other.writtenAt) - Number(one.writtenAt)).slice(0, limit);
  return newest.map((file) => ({ ...file, name: displayName(file.name), reason: reasonFor(folder, file.name) }));
}

/** The file has the language that the server ran in. A reason without figures in it is known in every language. */
function reasonFor(folder: Folder, name: RawName): Prose {
  const written = readFileSync(folder.pathOf(name + REASON_SUFFIX), "utf8").trim();
  return FIXED_REASONS.find((text) => LANGUAGES.some((language) => written.endsWith(text[language]))) ?? written;
}
