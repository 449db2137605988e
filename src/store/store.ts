import { Counters } from "./counters.js";
import type { Database } from "./database.js";
import { Journal } from "./journal.js";
import { Outputs } from "./outputs.js";
import { SpoolClaims, SpoolDeliveries, SpoolFollowUps } from "./spool.js";
import { Vessels } from "./vessels.js";

export type Store = ReturnType<typeof createStore>;

/** One module for each of NACCS's "DB"s, and the centre's own records. */
export function createStore(database: Database) {
  return {
    transaction: <Result>(work: () => Result): Result => database.transaction(work),
    close: (): void => database.close(),

    journal: new Journal(database),
    outputs: new Outputs(database),
    spoolClaims: new SpoolClaims(database),
    spoolFollowUps: new SpoolFollowUps(database),
    spoolDeliveries: new SpoolDeliveries(database),
    counters: new Counters(database),
    vessels: new Vessels(database),
  } as const;
}
