import type { Centre, Exchange } from "../../centre/centre.js";
import { messageOf } from "../../errors/input-error.js";
import { rejectionText, spoolText } from "../../language/catalogue/spool.js";
import { isStorageError } from "../../store/database/storage-errors.js";
import { readFrame } from "../../wire/frames/read-frames.js";
import type { Log } from "../log.js";
import type { Contents } from "./arrival.js";
import type { Claim, Claims, ReadyClaim } from "./claims.js";
import { displayName } from "./folder.js";

/** A transaction ends after this long, so that answers flow and signals are heard during a burst. */
const TRANSACTION_MS = 100;

/** Passes the messages of claimed files to the centre. Their effects and the files' progress commit together. */
export class Intake {
  readonly #centre: Centre;
  readonly #claims: Claims;
  readonly #log: Log;

  constructor(centre: Centre, claims: Claims, log: Log) {
    this.#centre = centre;
    this.#claims = claims;
    this.#log = log;
  }

  /** Answers for the length of one transaction, and returns the claims that it has finished. */
  answer(ready: readonly ReadyClaim[]): ReadyClaim[] {
    const deadline = performance.now() + TRANSACTION_MS;
    const exchanges: Exchange[] = [];
    const finished: ReadyClaim[] = [];
    this.#centre.store.transaction(() => {
      for (const { claim, verdict } of ready) {
        const result = "rejection" in verdict ? verdict : this.#answerFile(claim, verdict, exchanges, deadline);
        if (!result) break;
        finished.push({ claim, verdict: result });
      }
    });
    this.#log.exchanges(exchanges);
    return finished;
  }

  /** Returns nothing if time runs out first. */
  #answerFile(claim: Claim, contents: Contents, exchanges: Exchange[], deadline: number) {
    const { pieces } = contents;
    const name = displayName(claim.name);
    let answered = this.#claims.answered(claim);
    try {
      for (let piece = pieces[answered]; piece; piece = pieces[++answered]) {
        if (exchanges.length > 0 && performance.now() > deadline) break;
        const origin = pieces.length > 1 ? `${name}:${piece.line}` : name;
        exchanges.push(this.#centre.receive(readFrame(this.#centre.layouts, piece), origin));
      }
    } catch (crash) {
      if (isStorageError(crash)) throw crash;
      // Not even A0007 could be written. Trying again would stop the spool for good.
      this.#log.crash(spoolText.bug(name, answered + 1), crash);
      this.#claims.setAnswered(claim, answered);
      return { rejection: rejectionText.bug(answered + 1, messageOf(crash)) };
    }
    this.#claims.setAnswered(claim, answered);
    return answered < pieces.length ? undefined : contents;
  }
}
