import { closeSync, constants, lstatSync, openSync, readSync, type Stats } from "node:fs";
import type { Centre } from "../../centre/centre.js";
import { errorCode } from "../../errors/input-error.js";
import { rejectionText } from "../../language/catalogue/spool.js";
import type { Text } from "../../language/text.js";
import { cutMessages, type Piece } from "../../wire/frames/cutting.js";
import { readFrame } from "../../wire/frames/read-frames.js";
import type { Folder, RawName } from "./folder.js";
import { Patience } from "./patience.js";

const MAX_FILE_MB = 256;

export interface Contents {
  readonly bytes: Buffer;
  readonly pieces: readonly Piece[];
}

/** What a file turns out to be, once its writer has done. */
export type Verdict = Contents | { readonly rejection: Text };

/**
 * Why there is no verdict. A `short` file lets later ones pass. An `unended` one lacks only its last line end, as
 * many editors leave it: it is most likely complete, so it keeps its turn.
 */
export type Delay = "short" | "unended" | "folder" | "gone";

export interface Reader {
  readonly centre: Pick<Centre, "layouts">;
  /** How long a file that does not look whole must stay the same before it is taken as it is. */
  readonly settleMs: number;
}

/** A user's file, watched until its writer has done. */
export class Arrival {
  readonly name: RawName;
  /** A rename leaves all that is known of the file true. */
  folder: Folder;
  readonly patience: Patience;
  readonly #reader: Reader;
  #seen: { signature: string; since: number; outcome?: Verdict | Delay } | undefined;

  constructor(reader: Reader, folder: Folder, name: RawName) {
    this.#reader = reader;
    this.folder = folder;
    this.name = name;
    this.patience = new Patience(reader.settleMs);
  }

  get path(): Buffer {
    return this.folder.pathOf(this.name);
  }

  /** Starts the settle time without reading, for a file whose turn has not come. */
  observe(now: number) {
    const stats = lstatSync(this.path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const signature = `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
    if (this.#seen?.signature !== signature) {
      this.#seen = { signature, since: now };
      this.patience.renew();
    }
    return { stats, seen: this.#seen };
  }

  /** A file is read again only when it has changed or settled. */
  examine(now: number): Verdict | Delay {
    const observed = this.observe(now);
    if (!observed) return "gone";
    const { stats, seen } = observed;
    const isSettled = now - seen.since >= this.#reader.settleMs;
    if (!seen.outcome || (isSettled && typeof seen.outcome === "string")) seen.outcome = this.#judge(stats, isSettled);
    return seen.outcome;
  }

  #judge(stats: Stats, isSettled: boolean): Verdict | Delay {
    if (stats.isDirectory()) return "folder";
    if (!stats.isFile()) return { rejection: rejectionText.special };
    if (stats.size > MAX_FILE_MB * 2 ** 20) {
      return { rejection: rejectionText.tooLarge(stats.size, MAX_FILE_MB) };
    }
    const bytes = readStart(this.path, stats.size);
    if (!bytes) return "gone";
    const pieces = cutMessages(this.#reader.centre.layouts, bytes);
    const last = pieces.at(-1);
    if (isSettled) return last ? { bytes, pieces } : { rejection: whyNoHeader(bytes) };
    if (!last) return "short";
    const { isWhole, defect } = readFrame(this.#reader.centre.layouts, last);
    if (isWhole) return { bytes, pieces };
    return defect ? "short" : "unended";
  }
}

function whyNoHeader(bytes: Buffer): Text {
  return bytes.length === 0 ? rejectionText.empty : rejectionText.noHeader;
}

/** Up to `size` bytes, or nothing if the file has gone. A pipe that has taken its name cannot make this wait. */
export function readStart(path: Buffer, size: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    const bytes = Buffer.allocUnsafe(size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < size; filled += count) {
      count = readSync(descriptor, bytes, filled, size - filled, filled);
    }
    return bytes.subarray(0, filled);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
