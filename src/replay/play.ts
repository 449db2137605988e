import { Centre, type Exchange } from "../centre/centre.js";
import { Database, IN_MEMORY } from "../store/database.js";
import { createStore } from "../store/store.js";
import { Clock } from "../time/clock.js";
import { readFrame } from "../wire/frame.js";
import type { Base, Scenario } from "./scenario.js";

/** What came of each message in one file, after the work that fell due before it. */
export interface PlayedStep {
  readonly stem: string;
  readonly exchanges: readonly Exchange[];
}

/** Sends a scenario's messages to a centre of its own, on a fresh database. */
export function play(
  { layouts, strict }: Base,
  { registry, steps }: Scenario,
  onExchange?: (exchange: Exchange) => void,
): PlayedStep[] {
  const database = new Database(IN_MEMORY);
  try {
    const centre = new Centre({ layouts, registry, strict, store: createStore(database), clock: new Clock() });
    return steps.map(({ stem, origin, clock, pieces }) => {
      centre.clock.set(clock);
      const due = centre.catchUp();
      for (const exchange of due) onExchange?.(exchange);
      const exchanges = pieces.map((piece, index) => {
        const place = pieces.length > 1 ? `${origin}#${index + 1}` : origin;
        const exchange = centre.receive(readFrame(layouts, piece), place);
        onExchange?.(exchange);
        return exchange;
      });
      return { stem, exchanges: [...due, ...exchanges] };
    });
  } finally {
    database.close();
  }
}
