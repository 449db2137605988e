import { randomUUID } from "node:crypto";
import { removeTree } from "../../files/trees.js";
import { rejectionText } from "../../language/catalogue/spool.js";
import type { Store } from "../../store/store.js";
import { Arrival, type Reader, type Verdict } from "./arrival.js";
import { Folder } from "./folder.js";

/** A batch's folder: its place in line, then a part that no other spool or database shares. */
const BATCH_NAME = /^\d{12}-/;
const ORDER_DIGITS = 12;

/** A file that is ours now: no client can replace it, and its name is free for the next. */
export interface Claim {
  readonly batch: string;
  readonly name: string;
  readonly arrival: Arrival;
  /** It was taken before a restart, so no later file may pass it. */
  readonly isRecovered: boolean;
}

export interface ReadyClaim {
  readonly claim: Claim;
  readonly verdict: Verdict;
}

/**
 * The files in hand. Each lies under its own name in the folder of its batch, so the folders alone tell their order
 * after a kill, and the store tells how many of each one's messages have taken effect.
 */
export class Claims {
  readonly #folder: Folder;
  readonly #store: Store;
  readonly #claims = new Set<Claim>();
  readonly #batches = new Map<string, Folder>();
  #lastOrder = 0;

  constructor(folder: Folder, reader: Reader, store: Store) {
    this.#folder = folder;
    this.#store = store;
    for (const batch of folder.list().filter((name) => BATCH_NAME.test(name))) {
      this.#lastOrder = Number.parseInt(batch, 10);
      const home = this.#homeOf(batch);
      for (const name of home.list()) {
        this.#claims.add({ batch, name, arrival: new Arrival(reader, home, name), isRecovered: true });
      }
    }
  }

  get isEmpty(): boolean {
    return this.#claims.size === 0;
  }

  /** Returns what claims a file for a new batch. `answered` of its messages have taken effect already. */
  newBatch(): (arrival: Arrival, answered?: number) => void {
    const batch = `${String(++this.#lastOrder).padStart(ORDER_DIGITS, "0")}-${randomUUID()}`;
    return (arrival, answered = 0) => {
      const claim = { batch, name: arrival.name, arrival, isRecovered: false };
      const home = this.#homeOf(batch);
      if (answered > 0) this.setAnswered(claim, answered);
      home.moveIn(arrival.path, arrival.name);
      arrival.folder = home;
      this.#claims.add(claim);
    };
  }

  /** Each is examined again: what was renamed may not be what was read, if a client has just reused the name. */
  ready(): { ready: ReadyClaim[]; isHeld: boolean } {
    const now = performance.now();
    const ready: ReadyClaim[] = [];
    let isHeld = false;
    for (const claim of this.#claims) {
      const outcome = claim.arrival.examine(now);
      // It has moved on, and an error came before its release.
      if (outcome === "gone") this.release(claim);
      else if (outcome === "folder") ready.push({ claim, verdict: { rejection: rejectionText.folder } });
      else if (typeof outcome === "string") isHeld ||= claim.isRecovered;
      else if (!isHeld) ready.push({ claim, verdict: outcome });
    }
    return { ready, isHeld };
  }

  answered(claim: Claim): number {
    return this.#store.spoolClaims.find(claim)?.answered ?? 0;
  }

  setAnswered({ batch, name }: Claim, answered: number): void {
    this.#store.spoolClaims.put({ batch, name, answered });
  }

  /** For a claim whose file has moved on. */
  release(claim: Claim): void {
    this.#claims.delete(claim);
  }

  /** Removes the progress and then the folder of each batch that has no files left. */
  sweep(): void {
    const inUse = new Set([...this.#claims].map(({ batch }) => batch));
    for (const [batch, home] of this.#batches) {
      if (inUse.has(batch)) continue;
      this.#store.spoolClaims.removeBatch(batch);
      removeTree(home.path);
      this.#batches.delete(batch);
    }
  }

  #homeOf(batch: string): Folder {
    const home = this.#batches.get(batch) ?? new Folder(this.#folder.path, batch).make();
    this.#batches.set(batch, home);
    return home;
  }
}
