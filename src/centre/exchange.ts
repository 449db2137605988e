import type { Text } from "../language/text.js";
import type { Fault } from "../store/centre/faults.js";
import type { JournalEntry } from "../store/centre/journal.js";
import type { Output } from "../store/centre/outputs.js";
import { describeFinding, type Finding, SUCCESS } from "../wire/results.js";
import { emailsOf } from "./addressing/emails.js";
import { routeOutput, type Via } from "./addressing/routing.js";
import type { Answer, Envelope } from "./answer.js";
import { maskStrays } from "./credentials.js";
import { briefOfficer } from "./due-work/officer.js";
import type { Workings } from "./workings.js";

/** One message and all that came of it. */
export interface Exchange {
  readonly entry: JournalEntry;
  /** The errors of a refusal, or the warnings and failed units of a success. */
  readonly findings: readonly Finding[];
  readonly forgiven: readonly Text[];
  /** For the log alone. */
  readonly notes: readonly Text[];
  /** Without the replies that a fault has lost. */
  readonly outputs: readonly Output[];
  readonly emails: readonly Output[];
  /** What a business module threw, when the answer is A0007. */
  readonly crash?: unknown;
}

/** The origin of a journal entry for work that fell due. It has no message. */
export const CLOCK_ORIGIN = "(clock)";
/** The origin of a message from the registry's scripted customs officer. */
export const OFFICER_ORIGIN = "(officer)";
/** The origin of a message that `given` sent for another party. */
export const GIVEN_ORIGIN = "(given)";

/** How a message came, for the journal and for routing. */
export interface Arrival {
  readonly origin: string;
  readonly via: Via;
  readonly fault?: Fault | undefined;
  /** With its passwords masked. */
  readonly message: string;
  /** The line of its file that holds its header. */
  readonly line?: number;
}

/** Writes the journal entry, and puts each output in the queue by which it is to leave. */
export function recordExchange(
  workings: Workings,
  { header, now }: Envelope,
  { accepted, findings, outputs, resent = [], references = [], notes = [], scripted = false, crash }: Answer,
  { origin, via, fault, message, line }: Arrival,
): Exchange {
  const { layouts, registry, store } = workings;
  const reasons = findings.map((finding) => describeFinding(finding, line));
  const entry = store.journal.insert({
    receivedAt: now,
    origin,
    procedure: header.procedure,
    sender: header.user,
    accepted,
    resultCode: accepted ? SUCCESS : (findings[0]?.code ?? ""),
    reasons: reasons.map(({ en }) => maskStrays(registry, en)),
    japaneseReasons: reasons.map(({ ja }) => maskStrays(registry, ja)),
    failedUnits: findings.flatMap(({ unit, code }) => (unit === undefined ? [] : { number: unit, code })),
    fault: fault?.fault ?? "",
    scripted,
    message,
  });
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
  const emails = emailsOf(layouts, entry, outputs).map((email) => store.outputs.insert(email));
  briefOfficer(workings, outputs, now);
  return {
    entry,
    findings,
    forgiven: [],
    notes,
    outputs: routed.filter(({ route }) => route !== "held"),
    emails,
    crash,
  };
}
