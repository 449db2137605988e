import { isUtf8 } from "node:buffer";
import { lstatSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { errorCode } from "../../errors/input-error.js";
import { bytePrefixOf, removeFile } from "../../files/trees.js";

/** A file's name with one character for each of its bytes, so that names which are not UTF-8 survive. */
export type RawName = string;

const MAX_NAME_BYTES = 255;
const LAST_UTF8_CHARACTER = /[\xc0-\xff][\x80-\xbf]{0,3}$/;

export function displayName(name: RawName): string {
  const bytes = Buffer.from(name, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return name.replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

/** A folder of the spool. Users may remove it at any time, so it is made again when it is needed. */
export class Folder {
  readonly path: string;
  readonly #prefix: Buffer;

  constructor(...parts: string[]) {
    this.path = join(...parts);
    this.#prefix = bytePrefixOf(this.path);
  }

  make(): this {
    mkdirSync(this.path, { recursive: true });
    return this;
  }

  pathOf(name: RawName): Buffer {
    return Buffer.concat([this.#prefix, Buffer.from(name, "latin1")]);
  }

  /** In the order of their bytes. */
  list(): RawName[] {
    return this.#making(() => readdirSync(this.path, "latin1")).sort();
  }

  has(name: RawName): boolean {
    return lstatSync(this.pathOf(name), { throwIfNoEntry: false }) !== undefined;
  }

  write(name: RawName, content: Buffer | string): void {
    this.#making(() => writeFileSync(this.pathOf(name), content, { flag: "wx" }));
  }

  /** Moves a file here in one step. The name must be free. */
  moveIn(source: Buffer, name: RawName): void {
    this.#making(() => renameSync(source, this.pathOf(name)));
  }

  /** With a `companion` suffix, that name is free as well. */
  freeName(name: RawName, companion = ""): RawName {
    const isTaken = (copy: RawName): boolean => this.has(copy) || (companion !== "" && this.has(copy + companion));
    return freeCopy(name, MAX_NAME_BYTES - companion.length, isTaken);
  }

  /** A free name for one of several files that move in later. Some file systems ignore case. */
  reserveName(name: RawName, reserved: Set<RawName>): RawName {
    const free = freeCopy(name, MAX_NAME_BYTES, (copy) => reserved.has(copy.toLowerCase()) || this.has(copy));
    reserved.add(free.toLowerCase());
    return free;
  }

  /** Removes the files that were last written before an instant, and tells how many. */
  prune(before: number): number {
    let removed = 0;
    for (const path of this.list().map((name) => this.pathOf(name))) {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.mtimeMs >= before) continue;
      removeFile(path);
      removed++;
    }
    return removed;
  }

  #making<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      this.make();
      return work();
    }
  }
}

/** `a.txt`, else `a~2.txt`, `a~3.txt` and so on. A client may use one name for ever, so the search bisects. */
function freeCopy(name: RawName, room: number, isTaken: (copy: RawName) => boolean): RawName {
  let [taken, free] = [0, 1];
  while (isTaken(nameOfCopy(name, free, room))) [taken, free] = [free, free * 2];
  while (free - taken > 1) {
    const middle = Math.floor((taken + free) / 2);
    if (isTaken(nameOfCopy(name, middle, room))) taken = middle;
    else free = middle;
  }
  return nameOfCopy(name, free, room);
}

function nameOfCopy(name: RawName, copy: number, room: number): RawName {
  if (copy === 1 && name.length <= room) return name;
  const extension = extname(name).length < room / 2 ? extname(name) : "";
  const [stem, ending] = [name.slice(0, name.length - extension.length), `~${copy}${extension}`];
  if (stem.length + ending.length <= room) return stem + ending;
  return stem.slice(0, room - ending.length).replace(LAST_UTF8_CHARACTER, "") + ending;
}
