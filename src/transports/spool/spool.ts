import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Centre } from "../../centre/centre.js";
import type { Encoding } from "../../encoding/encodings.js";
import { printable } from "../../errors/printable.js";
import { removeFile } from "../../files/trees.js";
import { spoolText } from "../../language/catalogue/spool.js";
import { sentences, type Text } from "../../language/text.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import type { Log } from "../log.js";
import type { Arrival } from "./arrival.js";
import { Claims } from "./claims.js";
import { Doorbell } from "./doorbell.js";
import { displayName } from "./folder.js";
import { Inbox } from "./inbox.js";
import { Intake } from "./intake.js";
import { Outbox } from "./outbox.js";
import { Patience } from "./patience.js";
import { Processed } from "./processed.js";
import { REASON_SUFFIX } from "./rejections.js";
import type { SpoolFolders } from "./tree.js";

const SETTLE_MS = 3000;
const SCAN_MS = 100;
const RETRY_MS = 500;
const BUSY_RETRY_MS = 20;

export interface SpoolParts {
  readonly folders: SpoolFolders;
  readonly centre: Centre;
  readonly log: Log;
  readonly encoding: Encoding;
  /** E-mail is the courier's to deliver. */
  readonly hasEmailServer?: boolean;
  readonly settleMs?: number;
  /** False to do without the file system's events. */
  readonly hasEvents?: boolean;
}

/** Message files in, answer files out. Every step can be cut short by a kill or an error, and taken up again. */
export class Spool {
  readonly #parts: SpoolParts;
  readonly #inbox: Inbox;
  readonly #claims: Claims;
  readonly #intake: Intake;
  readonly #outbox: Outbox;
  readonly #processed: Processed;
  readonly #patience: Patience;
  #hasRejected = false;

  constructor(parts: SpoolParts) {
    const { folders, centre, log, encoding, hasEmailServer, settleMs = SETTLE_MS } = parts;
    const reader = { centre, settleMs };
    this.#patience = new Patience(settleMs);
    this.#parts = parts;
    this.#inbox = new Inbox(folders.inbox, reader, log);
    this.#claims = new Claims(folders.claimed, reader, centre.store);
    this.#intake = new Intake(centre, this.#claims, log);
    this.#outbox = new Outbox(folders, centre.store, encoding, hasEmailServer ? ["spool"] : ["spool", "email"]);
    this.#processed = new Processed(folders.processed, reader, centre.store);
  }

  /** Serves until `stop`. An error is logged once, and the work is tried again until it passes. */
  async watch(stop: AbortSignal): Promise<void> {
    const { folders, log, hasEvents = true } = this.#parts;
    const doorbell = new Doorbell(hasEvents ? folders.inbox.path : undefined);
    let isFailing = false;
    while (!stop.aborted) {
      try {
        const isBusy = await this.#patientStep();
        if (isFailing) log.note(spoolText.worksAgain);
        isFailing = false;
        await (isBusy ? nextTurn() : doorbell.wait(SCAN_MS));
      } catch (error) {
        if (!isFailing) log.note(sentences(withRemedy(spoolText.cannotGoOn, error), spoolText.isRetried));
        isFailing = true;
        await sleep(RETRY_MS);
      }
    }
    doorbell.close();
  }

  /** Serves until the inbox is empty, and tells whether every file was answered. */
  async drain(stop: AbortSignal): Promise<boolean> {
    try {
      await this.#workOff(stop);
      // There may be no later chance to see what a writer has added to a processed file.
      this.#parts.centre.store.spoolFollowUps.makeAllDue();
      await this.#workOff(stop);
      return !stop.aborted && !this.#hasRejected && !this.#inbox.hasErrors;
    } catch (error) {
      this.#parts.log.note(sentences(withRemedy(spoolText.cannotGoOn, error), spoolText.runAgain));
      return false;
    }
  }

  async #workOff(stop: AbortSignal): Promise<void> {
    const { outputs } = this.#parts.centre.store;
    while (!stop.aborted) {
      if (await this.#patientStep()) await nextTurn();
      else if (this.#inbox.hasWaitingFiles || !this.#claims.isEmpty || outputs.hasUndelivered("spool"))
        await sleep(SCAN_MS);
      else return;
    }
  }

  /** A virus scanner opens each new file for a moment, ours too. */
  async #patientStep(): Promise<boolean> {
    for (;;) {
      try {
        const isBusy = this.#step();
        this.#patience.renew();
        return isBusy;
      } catch (error) {
        if (!this.#patience.bears(error)) throw error;
        await sleep(BUSY_RETRY_MS);
      }
    }
  }

  /** Does one short stretch of work, and tells whether there was any. */
  #step(): boolean {
    this.#parts.log.exchanges(this.#parts.centre.catchUp());
    this.#outbox.deliver();
    const { ready, isHeld } = this.#claims.ready();
    if (ready.length === 0) {
      this.#claims.sweep();
      if (isHeld) return false;
      return this.#processed.followUp(this.#claims.newBatch()) + this.#inbox.take(this.#claims.newBatch()) > 0;
    }

    const finished = this.#intake.answer(ready);
    this.#outbox.deliver();
    const answered = [];
    for (const { claim, verdict } of finished) {
      if ("rejection" in verdict) this.#reject(claim.arrival, verdict.rejection);
      else answered.push({ arrival: claim.arrival, contents: verdict });
    }
    this.#processed.keep(answered);
    for (const { claim } of finished) this.#claims.release(claim);
    return true;
  }

  #reject(arrival: Arrival, reason: Text): void {
    const { rejected } = this.#parts.folders;
    const name = rejected.freeName(arrival.name, REASON_SUFFIX);
    const line = spoolText.rejected(displayName(arrival.name), reason);
    rejected.write(name + REASON_SUFFIX, `${printable(line[this.#parts.log.language])}\n`);
    try {
      rejected.moveIn(arrival.path, name);
    } catch (error) {
      // Else each further try would leave a reason of its own.
      removeFile(rejected.pathOf(name + REASON_SUFFIX));
      throw error;
    }
    this.#parts.log.note(line);
    this.#hasRejected = true;
  }
}
