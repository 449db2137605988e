import { Centre, type Exchange } from "../centre/centre.js";
import { withPasswords } from "../centre/credentials.js";
import { CLOCK_ORIGIN, OFFICER_ORIGIN } from "../centre/exchange.js";
import type { JournalEntry } from "../store/centre/journal.js";
import { Database, IN_MEMORY } from "../store/database/database.js";
import { createStore } from "../store/store.js";
import { Clock } from "../time/clock.js";
import { readFrame } from "../wire/frames/read-frames.js";
import type { Base, Scenario } from "./scenario.js";

/** What came of each message in one file, and of the work that fell due before it. */
export interface PlayedStep<Outcome = Exchange> {
  readonly stem: string;
  readonly setUp?: boolean | undefined;
  readonly exchanges: readonly Outcome[];
}

/** Names the work that falls due after the last message. Having no number, it is no file's stem. */
export const UNTIL_STEM = "until";

/** Whether the centre did this by itself, as it will again in a replay. */
export const isUnprompted = ({ origin }: JournalEntry): boolean => origin === CLOCK_ORIGIN || origin === OFFICER_ORIGIN;

/** Sends a scenario's messages to a centre of its own, on a fresh database. */
export function play(base: Base, scenario: Scenario, onExchange?: (exchange: Exchange) => void): PlayedStep[] {
  const [{ layouts, user }, { registry, strict = base.strict }] = [base, scenario];
  const store = createStore(new Database(IN_MEMORY));
  try {
    return playOn(new Centre({ layouts, registry, strict, user, store, clock: new Clock() }), scenario, onExchange);
  } finally {
    store.close();
  }
}

export function playOn(
  centre: Centre,
  { steps, until }: Scenario,
  onExchange?: (exchange: Exchange) => void,
): PlayedStep[] {
  const { layouts, registry } = centre;
  const report = (exchanges: Exchange[]): Exchange[] => {
    for (const exchange of exchanges) onExchange?.(exchange);
    return exchanges;
  };
  const played = steps.map(({ stem, origin, clock, faults = [], setUp, pieces }) => {
    centre.clock.set(clock);
    for (const fault of faults) centre.store.faults.insert(fault);
    const exchanges = pieces.flatMap((piece, index) => {
      const place = pieces.length > 1 ? `${origin}#${index + 1}` : origin;
      const frame = withPasswords(layouts, registry, readFrame(layouts, piece));
      return report([...centre.catchUp(), centre.receive(frame, place)]);
    });
    return { stem, setUp, exchanges };
  });
  if (until) centre.clock.set(until);
  const exchanges = report(centre.catchUp());
  return until || exchanges.length > 0 ? [...played, { stem: UNTIL_STEM, exchanges }] : played;
}
