import type { InputHeader } from "../generated/layouts.js";
import { PROCEDURES } from "../procedures/index.js";
import type { Procedure } from "../procedures/procedure.js";
import type { Registry } from "../registry/registry.js";
import { isStorageFault } from "../store/database.js";
import type { JournalEntry } from "../store/journal.js";
import type { Output } from "../store/outputs.js";
import type { Store } from "../store/store.js";
import { messageOf } from "../text/input-error.js";
import type { Clock } from "../time/clock.js";
import { LINE_END } from "../wire/characters.js";
import type { Frame } from "../wire/frame.js";
import { readInputHeader } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { describeFinding, type Finding, SUCCESS } from "../wire/results.js";
import { admit, systemFinding } from "./admission.js";
import { type Answer, type Envelope, systemRefusal } from "./answer.js";
import { maskStrays, withoutPasswords } from "./credentials.js";
import { runProcedure } from "./run.js";

export interface CentreParts {
  readonly layouts: Layouts;
  readonly registry: Registry;
  readonly store: Store;
  readonly clock: Clock;
  /** Refuse a file that differs from the wire format in any way. */
  readonly strict?: boolean | undefined;
  readonly procedures?: readonly Procedure[] | undefined;
}

/** One message and all that came of it. */
export interface Exchange {
  readonly entry: JournalEntry;
  /** The errors of a refusal, or the warnings of a success. */
  readonly findings: readonly Finding[];
  readonly forgiven: readonly string[];
  readonly outputs: readonly Output[];
  /** What a business module threw, when the answer is A0007. */
  readonly crash?: unknown;
}

/** Takes messages from any transport, and answers each in one transaction. */
export class Centre {
  readonly layouts: Layouts;
  readonly registry: Registry;
  readonly store: Store;
  readonly clock: Clock;
  readonly #strict: boolean;
  readonly #procedures: ReadonlyMap<string, Procedure>;

  constructor({ layouts, registry, store, clock, strict = false, procedures = PROCEDURES }: CentreParts) {
    this.layouts = layouts;
    this.registry = registry;
    this.store = store;
    this.clock = clock;
    this.#strict = strict;
    this.#procedures = new Map(procedures.map((procedure) => [procedure.code, procedure]));
  }

  /**
   * Commits the journal entry, the effects and the outputs together; the outputs then wait in the store for a
   * transport. It throws only when the storage fails, and the message has then had no effect.
   */
  receive(frame: Frame, origin: string): Exchange {
    const { layouts, registry, store } = this;
    const header: InputHeader = readInputHeader(layouts, frame.header);
    const envelope: Envelope = { layouts, registry, header, now: this.clock.now() };

    return store.transaction(() => {
      const { accepted, findings, outputs, crash } = this.#answer(envelope, frame);
      const masked = withoutPasswords(layouts, registry, frame, !accepted);
      const entry = store.journal.insert({
        receivedAt: envelope.now,
        origin,
        procedure: header.procedure,
        sender: header.user,
        accepted,
        resultCode: accepted ? SUCCESS : (findings[0]?.code ?? ""),
        reasons: findings.map((finding) => maskStrays(registry, describeFinding(finding, frame.line))),
        message: [masked.header, ...masked.body, ""].join(LINE_END),
      });
      const stored = outputs.map((output) => store.outputs.insert({ ...output, journalId: entry.id }));
      return { entry, findings, forgiven: this.#strict ? [] : frame.forgiven, outputs: stored, crash };
    });
  }

  #answer(envelope: Envelope, frame: Frame): Answer & { crash?: unknown } {
    const admission = admit(envelope, frame, this.#procedures, this.#strict);
    if ("code" in admission) return systemRefusal(envelope, admission);
    try {
      return runProcedure(envelope, this.store, admission, frame.body);
    } catch (crash) {
      if (isStorageFault(crash)) throw crash;
      return { ...systemRefusal(envelope, systemFinding(this.layouts, "centreFailed", messageOf(crash))), crash };
    }
  }
}
