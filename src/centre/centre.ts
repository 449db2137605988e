import { PROCEDURES } from "../procedures/index.js";
import type { Procedure } from "../procedures/procedure.js";
import type { Registry } from "../registry/registry.js";
import type { Fault } from "../store/faults.js";
import type { JournalEntry } from "../store/journal.js";
import type { OfficerMessage } from "../store/officer-messages.js";
import type { Output } from "../store/outputs.js";
import { isStorageFault } from "../store/storage-faults.js";
import type { Store } from "../store/store.js";
import type { ScheduledTask } from "../store/tasks.js";
import { messageOf } from "../text/input-error.js";
import type { Clock } from "../time/clock.js";
import type { Stamp } from "../time/stamp.js";
import { LINE_END } from "../wire/characters.js";
import { type Frame, readFrames } from "../wire/frame.js";
import { readInputHeader } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { describeFinding, type Finding, SUCCESS } from "../wire/results.js";
import { admit, systemFinding } from "./admission.js";
import { type Answer, type Envelope, systemRefusal } from "./answer.js";
import { maskStrays, withoutPasswords, withoutShiftedPassword } from "./credentials.js";
import { emailsOf } from "./emails.js";
import { findingOfFault } from "./faults.js";
import { fitting, Misfit } from "./misfit.js";
import { briefOfficer, officerFrames } from "./officer.js";
import { referencesOfRefused } from "./references.js";
import { type Request, routeOutput, type Via } from "./routing.js";
import { runProcedure } from "./run.js";
import { envelopeOfTask, runTask } from "./task.js";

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
  /** Without the replies that a fault has lost. */
  readonly outputs: readonly Output[];
  readonly emails: readonly Output[];
  /** What a business module threw, when the answer is A0007. */
  readonly crash?: unknown;
}

/** How a message came, for the journal and for routing. */
interface Arrival extends Omit<Request, "sender"> {
  readonly origin: string;
  readonly message: string;
  readonly line?: number;
}

type Outcome = Answer & Pick<Exchange, "crash">;

/** The origin of a journal entry for work that fell due. It has no message. */
export const CLOCK_ORIGIN = "(clock)";
/** The origin of a message from the registry's scripted customs officer. */
export const OFFICER_ORIGIN = "(officer)";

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
  receive(frame: Frame, origin: string, via: Via = "spool"): Exchange {
    return this.store.transaction(() => {
      this.catchUp();
      return this.#answer(
        withoutShiftedPassword(this.layouts, this.registry, frame),
        { origin, via },
        this.clock.now(),
      );
    });
  }

  /** Answers all the messages in some bytes, in one transaction. There are none if the bytes start with no header. */
  receiveAll(bytes: Buffer, origin: string, via: Via): Exchange[] {
    const frames = readFrames(this.layouts, bytes);
    return this.store.transaction(() => frames.map((frame) => this.receive(frame, origin, via)));
  }

  /** Runs the work that the clock has passed, each piece at its own time and with a journal entry of its own. */
  catchUp(): Exchange[] {
    const now = this.clock.now();
    const exchanges: Exchange[] = [];
    for (let work = this.#nextDue(now); work; work = this.#nextDue(now))
      exchanges.push(...this.store.transaction(work));
    return exchanges;
  }

  #nextDue(now: Stamp): (() => Exchange[]) | undefined {
    const { tasks, officerMessages } = this.store;
    const [task, message] = [tasks.nextDue(now), officerMessages.nextDue(now)];
    if (message && (!task || message.dueAt < task.dueAt)) {
      return () => {
        officerMessages.remove(message);
        return this.#sendForOfficer(message);
      };
    }
    if (!task) return undefined;
    return () => {
      const { envelope, answer } = this.#runTask(task, task.dueAt);
      return [this.#record(envelope, answer, { origin: CLOCK_ORIGIN, via: "spool", message: "" })];
    };
  }

  #sendForOfficer(message: OfficerMessage): Exchange[] {
    const { layouts, registry } = this;
    const arrival = { origin: OFFICER_ORIGIN, via: "spool" } as const;
    try {
      const frames = fitting(layouts, message.procedure, () => officerFrames(this, message));
      return frames.map((frame) => this.#answer(frame, arrival, message.dueAt));
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      const envelope = envelopeOfTask({ layouts, registry, now: message.dueAt }, message);
      const answer = systemRefusal(envelope, systemFinding(layouts, "centreFailed", error.message));
      return [this.#record(envelope, answer, { ...arrival, message: "" })];
    }
  }

  #answer(frame: Frame, { origin, via }: Pick<Arrival, "origin" | "via">, now: Stamp): Exchange {
    const { layouts, registry, store } = this;
    const envelope = { layouts, registry, header: readInputHeader(layouts, frame.header), now };
    let fault: Fault | undefined;
    const answer = this.#guarded(envelope, () => {
      const admission = admit(envelope, frame, this.#procedures, this.#strict);
      if ("code" in admission) return systemRefusal(envelope, admission);
      // Faults are ordered for the client under test.
      if (origin !== OFFICER_ORIGIN) fault = store.faults.take(admission.sender.code, admission.layout.code);
      const ordered = findingOfFault(layouts, fault);
      return ordered ? systemRefusal(envelope, ordered) : runProcedure(envelope, store, admission, frame.body);
    });
    const { header, body } = withoutPasswords(layouts, registry, frame, !answer.accepted);
    const arrival = { origin, via, fault, message: [header, ...body, ""].join(LINE_END), line: frame.line };
    const named = answer.accepted
      ? answer
      : { ...answer, references: referencesOfRefused(registry, answer, frame, body) };
    const exchange = this.#record(envelope, this.#withStartedTasks(named, now), arrival);
    return this.#strict ? exchange : { ...exchange, forgiven: frame.forgiven };
  }

  /** What a message starts at once is part of its answer. */
  #withStartedTasks(answer: Outcome, now: Stamp): Outcome {
    const started: Outcome[] = [];
    for (let task = this.store.tasks.nextDue(now); task; task = this.store.tasks.nextDue(now)) {
      started.push(this.#runTask(task, now).answer);
    }
    if (started.length === 0) return answer;
    const all = [answer, ...started];
    return {
      ...answer,
      outputs: all.flatMap(({ outputs }) => outputs),
      references: all.flatMap(({ references = [] }) => references),
      crash: all.find(({ crash }) => crash)?.crash,
    };
  }

  #runTask(task: ScheduledTask, now: Stamp): { envelope: Envelope; answer: Outcome } {
    const { layouts, registry, store } = this;
    store.tasks.remove(task);
    const envelope = envelopeOfTask({ layouts, registry, now }, task);
    const procedure = this.#procedures.get(task.procedure);
    return { envelope, answer: this.#guarded(envelope, () => runTask(envelope, store, procedure, task)) };
  }

  #guarded(envelope: Envelope, answer: () => Answer): Outcome {
    try {
      return answer();
    } catch (crash) {
      if (isStorageFault(crash)) throw crash;
      const refusal = systemRefusal(envelope, systemFinding(this.layouts, "centreFailed", messageOf(crash)));
      return crash instanceof Misfit ? refusal : { ...refusal, crash };
    }
  }

  #record(
    { header, now }: Envelope,
    { accepted, findings, outputs, resent = [], references = [], crash }: Outcome,
    { origin, via, fault, message, line }: Arrival,
  ): Exchange {
    const entry = this.store.journal.insert({
      receivedAt: now,
      origin,
      procedure: header.procedure,
      sender: header.user,
      accepted,
      resultCode: accepted ? SUCCESS : (findings[0]?.code ?? ""),
      reasons: findings.map((finding) => maskStrays(this.registry, describeFinding(finding, line))),
      fault: fault?.fault ?? "",
      message,
    });
    const { registry, store } = this;
    store.journalReferences.record(entry.id, references);
    const request = { sender: header.user, via, fault };
    const routed = [
      ...outputs.map((output) =>
        store.outputs.insert({ journalId: entry.id, ...output, ...routeOutput(registry, output, request) }),
      ),
      ...resent.map((output) =>
        store.outputs.update(output, {
          resentBy: entry.id,
          ...routeOutput(registry, { ...output, destination: "Q" }, request),
        }),
      ),
    ];
    const emails = emailsOf(this.layouts, entry, outputs).map((email) => store.outputs.insert(email));
    briefOfficer(this, outputs, now);
    return { entry, findings, forgiven: [], outputs: routed.filter(({ route }) => route !== "held"), emails, crash };
  }
}
