import type { Centre } from "../centre/centre.js";
import { playText } from "../language/catalogue/given.js";
import { playLive, scenarioFor } from "../replay/play-live.js";
import { formatStamp } from "../time/stamp.js";
import type { Log } from "../transports/log.js";
import { type DatabaseOptions, databaseFile } from "./options.js";

export interface ScenarioOptions extends DatabaseOptions {
  readonly scenario?: string;
  readonly until?: string;
}

/** A server that is started again with the same command goes on where it stopped, and plays nothing twice. */
export function startFromScenario(centre: Centre, log: Log, options: ScenarioOptions): void {
  const { scenario, until } = options;
  if (scenario === undefined) return;
  const [last] = centre.store.journal.list({ limit: 1, newestFirst: true });
  if (last) {
    centre.reconfigure({ layouts: centre.layouts, registry: scenarioFor(centre, scenario, until).registry });
    centre.clock.set(centre.clock.fixed ?? last.receivedAt);
    log.note(playText.notEmpty(scenario, databaseFile(options), formatStamp(centre.clock.now())));
  } else {
    const { exchanges, note } = playLive(centre, scenario, until);
    log.exchanges(exchanges);
    log.note(note);
  }
}
