import { PROCEDURES } from "../procedures/index.js";
import type { Procedure } from "../procedures/procedure.js";
import type { Registry } from "../registry/registry.js";
import type { Store } from "../store/store.js";
import type { Clock } from "../time/clock.js";
import type { Frame } from "../wire/frames/frame.js";
import { readFrames } from "../wire/frames/read-frames.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { Via } from "./addressing/routing.js";
import { withoutShiftedPassword, withSender } from "./credentials.js";
import { runDueWork } from "./due-work/due-work.js";
import type { Exchange } from "./exchange.js";
import { answerMessage } from "./message.js";
import type { Workings } from "./workings.js";

export type { Exchange };

export interface CentreParts {
  readonly layouts: Layouts;
  readonly registry: Registry;
  readonly store: Store;
  readonly clock: Clock;
  /** Refuse a file that differs from the wire format in any way. */
  readonly strict?: boolean | undefined;
  /** Whose a message is when its header names nobody. */
  readonly user?: string | undefined;
  readonly procedures?: readonly Procedure[] | undefined;
}

/** Takes messages from any transport, and answers each in one transaction. */
export class Centre {
  readonly store: Store;
  readonly clock: Clock;
  readonly #user: string | undefined;
  #workings: Workings;

  constructor({ layouts, registry, store, clock, strict = false, user, procedures = PROCEDURES }: CentreParts) {
    this.store = store;
    this.clock = clock;
    this.#user = user;
    const byCode = new Map(procedures.map((procedure) => [procedure.code, procedure]));
    this.#workings = { layouts, registry, store, strict, procedures: byCode };
  }

  get layouts(): Layouts {
    return this.#workings.layouts;
  }

  get registry(): Registry {
    return this.#workings.registry;
  }

  /** From the next message on. Whatever outlives a message must therefore ask the centre for these each time. */
  reconfigure({ layouts, registry }: Pick<CentreParts, "layouts" | "registry">): void {
    this.#workings = { ...this.#workings, layouts, registry };
  }

  /**
   * Commits the journal entry, the effects and the outputs together; the outputs then wait in the store for a
   * transport. It throws only when the storage fails, and the message has then had no effect.
   */
  receive(frame: Frame, origin: string, via: Via = "spool"): Exchange {
    return this.store.transaction(() => {
      this.catchUp();
      const named = withSender(this.layouts, this.registry, frame, this.#user);
      const safe = withoutShiftedPassword(this.layouts, this.registry, named);
      return answerMessage(this.#workings, safe, { origin, via }, this.clock.now());
    });
  }

  /** Answers all the messages in some bytes, in one transaction. There are none if the bytes start with no header. */
  receiveAll(bytes: Buffer, origin: string, via: Via, charset?: string): Exchange[] {
    const frames = readFrames(this.layouts, bytes, charset);
    return this.store.transaction(() => frames.map((frame) => this.receive(frame, origin, via)));
  }

  /** Runs the work that the clock has passed, each piece at its own time and with a journal entry of its own. */
  catchUp(): Exchange[] {
    return runDueWork(this.#workings, this.clock.now());
  }
}
