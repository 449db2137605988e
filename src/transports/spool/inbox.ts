import { errorCode } from "../../errors/input-error.js";
import { spoolText } from "../../language/catalogue/spool.js";
import { sentences, type Text } from "../../language/text.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import type { Log } from "../log.js";
import { Arrival, type Reader } from "./arrival.js";
import { displayName, type Folder, type RawName } from "./folder.js";

/** Hidden files, transfers under way, editors' backups and locks, and what Windows keeps in any folder. */
const LEFT_ALONE = /^\.|\.(tmp|part|filepart|crdownload)$|~$|^~\$|^(desktop\.ini|thumbs\.db)$/i;
const BATCH = { files: 200, bytes: 4 * 2 ** 20 };
/** During a burst, listing takes at most one part in this many of the time. */
const LISTING_SHARE = 20;

/** The files in the inbox, in order of arrival. */
export class Inbox {
  readonly #folder: Folder;
  readonly #reader: Reader;
  readonly #log: Log;
  readonly #queue = new Map<RawName, Arrival>();
  /** Entries that cannot be taken. Each is mentioned once, and tried again at every turn. */
  readonly #stuck = new Map<RawName, "folder" | "error">();
  #nextListing = 0;

  constructor(folder: Folder, reader: Reader, log: Log) {
    this.#folder = folder;
    this.#reader = reader;
    this.#log = log;
  }

  get hasWaitingFiles(): boolean {
    return this.#queue.size > this.#stuck.size;
  }

  get hasErrors(): boolean {
    return [...this.#stuck.values()].includes("error");
  }

  /** Hands the next files whose writers have done to `claim`, which moves them away. Their names rise. */
  take(claim: (arrival: Arrival) => void): number {
    const isBurst = performance.now() < this.#nextListing;
    const taken = isBurst ? this.#takeQueued(claim) : 0;
    if (taken > 0) return taken;
    this.#list();
    return this.#takeQueued(claim);
  }

  #list(): void {
    const start = performance.now();
    const unseen = (): RawName[] =>
      this.#folder.list().filter((name) => !this.#queue.has(name) && !LEFT_ALONE.test(name));
    // A listing that races with a writer can hold a later file and miss an earlier one. The next listing has both.
    const last = unseen().at(-1);
    if (last === undefined) return;
    for (const name of unseen()) {
      if (name <= last) this.#queue.set(name, new Arrival(this.#reader, this.#folder, name));
    }
    this.#nextListing = start + (performance.now() - start) * LISTING_SHARE;
  }

  #takeQueued(claim: (arrival: Arrival) => void): number {
    const now = performance.now();
    const batch = { files: 0, bytes: 0, lastName: "" };
    let isHeld = false;
    for (const [name, arrival] of this.#queue) {
      if (batch.files >= BATCH.files || batch.bytes >= BATCH.bytes || name < batch.lastName) break;
      try {
        if (isHeld) {
          arrival.observe(now);
          continue;
        }
        const outcome = arrival.examine(now);
        if (typeof outcome !== "string") {
          claim(arrival);
          batch.files++;
          batch.bytes += "bytes" in outcome ? outcome.bytes.length : 0;
          batch.lastName = name;
          this.#forget(name);
        } else if (outcome === "gone") {
          this.#forget(name);
        } else if (outcome === "folder") {
          this.#mention(name, "folder", spoolText.folderLeftAlone(displayName(name)));
        } else {
          this.#stuck.delete(name);
          isHeld = outcome === "unended";
        }
      } catch (error) {
        if (errorCode(error) === "ENOENT") this.#forget(name);
        else if (arrival.patience.bears(error)) isHeld = true;
        else
          this.#mention(
            name,
            "error",
            sentences(withRemedy(spoolText.cannotTake(displayName(name)), error), spoolText.stays),
          );
      }
    }
    return batch.files;
  }

  #forget(name: RawName): void {
    this.#queue.delete(name);
    this.#stuck.delete(name);
  }

  #mention(name: RawName, kind: "folder" | "error", line: Text): void {
    if (this.#stuck.get(name) !== kind) this.#log.note(line);
    this.#stuck.set(name, kind);
  }
}
