import { createHash } from "node:crypto";
import { lstatSync } from "node:fs";
import type { FollowUp } from "../../store/centre/spool.js";
import type { Store } from "../../store/store.js";
import { Arrival, type Contents, type Reader, readStart } from "./arrival.js";
import type { Folder, RawName } from "./folder.js";

/** A file is followed for at least this many settle times. */
const FOLLOWED_FOR = 20;
const CHECKS_PER_TURN = 500;

const digestOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("base64");

/**
 * The answered files. One whose writer paused exactly between two messages looked whole, and the writer's descriptor
 * follows it here. So each is checked for growth after the settle time, and then at doubling intervals.
 */
export class Processed {
  readonly #folder: Folder;
  readonly #reader: Reader;
  readonly #store: Store;

  constructor(folder: Folder, reader: Reader, store: Store) {
    this.#folder = folder;
    this.#reader = reader;
    this.#store = store;
  }

  keep(files: readonly { arrival: Arrival; contents: Contents }[]): void {
    const keptAt = Date.now();
    const dueAt = keptAt + this.#reader.settleMs;
    const reserved = new Set<RawName>();
    const moves = this.#store.transaction(() =>
      files.map(({ arrival, contents: { bytes, pieces } }) => {
        const name = this.#folder.reserveName(arrival.name, reserved);
        const read = { answered: pieces.length, size: bytes.length, digest: digestOf(bytes) };
        this.#store.spoolFollowUps.put({ name, keptAt, dueAt, ...read });
        return { path: arrival.path, name };
      }),
    );
    for (const { path, name } of moves) this.#folder.moveIn(path, name);
  }

  /** Checks the files that are due, hands those that have grown to `claim`, and tells how many it checked. */
  followUp(claim: (arrival: Arrival, answered: number) => void): number {
    const { spoolFollowUps, transaction } = this.#store;
    const { settleMs } = this.#reader;
    const now = Date.now();
    const due = spoolFollowUps.due(now, CHECKS_PER_TURN);
    if (due.length === 0) return 0;

    for (const { name, answered } of due.filter((followUp) => this.#hasGrown(followUp))) {
      claim(new Arrival(this.#reader, this.#folder, name), answered);
    }
    transaction(() => {
      for (const followUp of due) {
        const age = now - followUp.keptAt;
        if (age > settleMs * FOLLOWED_FOR) spoolFollowUps.remove(followUp);
        else spoolFollowUps.put({ ...followUp, dueAt: now + Math.max(age, settleMs) });
      }
    });
    return due.length;
  }

  /** Other bytes under the same name are the user's doing, and are not ours to answer. */
  #hasGrown({ name, size, digest }: FollowUp): boolean {
    const path = this.#folder.pathOf(name);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    const start = stats?.isFile() && stats.size > size && readStart(path, size);
    return start ? digestOf(start) === digest : false;
  }
}
