import { join } from "node:path";
import type { Centre, Exchange } from "../centre/centre.js";
import { wrongCall } from "../errors/input-error.js";
import { packagePath } from "../files/package-path.js";
import { playText } from "../language/catalogue/given.js";
import type { Text } from "../language/text.js";
import { formatStamp } from "../time/stamp.js";
import { foldName, isFolder } from "./folders.js";
import { playOn } from "./play.js";
import { loadScenario, type Scenario } from "./scenario.js";

const SHIPPED = packagePath("fixtures/scenarios");

export interface Played {
  readonly exchanges: readonly Exchange[];
  readonly note: Text;
}

/** The user's folder, or else the shipped scenario of that name. */
export function scenarioFolder(name: string): string {
  const folder = [name, join(SHIPPED, name)].find(isFolder);
  if (!folder) throw wrongCall(playText.noFolder(name));
  return folder;
}

/** A scenario as it would run on this centre, ending with the file that `until` names. */
export function scenarioFor({ layouts, registry, clock }: Centre, name: string, until?: string): Scenario {
  const scenario = loadScenario({ layouts, registry: registry.files, clock: clock.fixed }, scenarioFolder(name));
  if (until === undefined) return scenario;
  const { steps } = scenario;
  // `12-bia.yaml` is also `12-bia`, `12` and `bia`.
  const namesOf = ({ origin, stem }: Scenario["steps"][number]) => [origin, stem, ...stem.split(/[-_ ](.*)/)];
  const last = steps.findIndex((step) => namesOf(step).map(foldName).includes(foldName(until)));
  if (last < 0)
    throw wrongCall(
      playText.noStep(
        name,
        until,
        steps.map(({ stem }) => stem),
      ),
    );
  return { ...scenario, steps: steps.slice(0, last + 1), until: undefined };
}

/** Plays a scenario into a centre that goes on afterwards, with the scenario's registry and from its clock. */
export function playLive(centre: Centre, name: string, until?: string): Played {
  const scenario = scenarioFor(centre, name, until);
  centre.reconfigure({ layouts: centre.layouts, registry: scenario.registry });
  const exchanges = centre.store.transaction(() => playOn(centre, scenario)).flatMap((step) => step.exchanges);
  const note = playText.played(name, scenario.steps.at(-1)?.origin ?? "", formatStamp(centre.clock.now()));
  return { exchanges, note };
}
