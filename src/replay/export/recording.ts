import type { Exchange } from "../../centre/centre.js";
import { InputError } from "../../errors/input-error.js";
import { scenarioText } from "../../language/catalogue/scenarios.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import type { Store } from "../../store/store.js";
import { formatStamp } from "../../time/stamp.js";
import { isUnprompted, type PlayedStep, UNTIL_STEM } from "../play.js";
import { ordinal } from "../scenario.js";

/** Ids of the journal, both included. */
export interface Range {
  readonly from?: number | undefined;
  readonly to?: number | undefined;
}

type Recorded = Pick<Exchange, "entry" | "outputs">;

/** A step as the database remembers it. */
export interface RecordedStep extends PlayedStep<Recorded> {
  /** Its message or, after the last message, the last work that fell due. */
  readonly last: JournalEntry;
}

/** The steps of a range, after all those before it as set-up: state and numbers depend on them. */
export function recordedSteps(store: Store, { from = 1, to }: Range): RecordedStep[] {
  const entries = entriesUpTo(store, to ?? Number.POSITIVE_INFINITY);
  const lastId = entries.at(-1)?.id ?? 0;
  if (lastId < from) throw new InputError(scenarioText.noEntries);

  const steps: RecordedStep[] = [];
  let exchanges: Recorded[] = [];
  for (const entry of entries) {
    exchanges.push({ entry, outputs: sentOutputs(store, entry) });
    if (isUnprompted(entry) && entry.id !== lastId) continue;
    const stem = isUnprompted(entry) ? UNTIL_STEM : stemOf(entry, lastId);
    steps.push({ stem, setUp: entry.id < from, exchanges, last: entry });
    exchanges = [];
  }
  checkClock(steps);
  return steps;
}

function entriesUpTo({ journal }: Store, to: number): JournalEntry[] {
  const entries: JournalEntry[] = [];
  for (const page of journal.pages({})) {
    for (const entry of page) {
      const previous = entries.at(-1);
      // A replay cannot stop amid the work that falls due in one minute.
      const joinsPrevious =
        previous && isUnprompted(previous) && isUnprompted(entry) && entry.receivedAt <= previous.receivedAt;
      if (entry.id > to && !joinsPrevious) return entries;
      entries.push(entry);
    }
  }
  return entries;
}

/** A lost reply counts as sent by the SYG that fetched it. */
function sentOutputs({ outputs }: Store, { id, fault }: JournalEntry): Recorded["outputs"] {
  if (fault === "lose") return outputs.ofEntry(id).filter(({ destination }) => destination !== "Q");
  return outputs.answering(id);
}

/** The number is the entry's id. The procedure code is the sender's text, so only its letters and digits are kept. */
function stemOf({ id, procedure }: JournalEntry, lastId: number): string {
  return `${ordinal(id - 1, lastId)}-${procedure.replace(/[^A-Za-z0-9]/g, "").toLowerCase() || "message"}`;
}

function checkClock(steps: readonly RecordedStep[]): void {
  for (const [index, { last }] of steps.entries()) {
    const earlier = steps[index - 1]?.last;
    if (!earlier || last.receivedAt >= earlier.receivedAt) continue;
    throw new InputError(
      scenarioText.clockWentBack(formatStamp(earlier.receivedAt), formatStamp(last.receivedAt), last.id, earlier.id),
    );
  }
}
