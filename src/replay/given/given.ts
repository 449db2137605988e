import type { Centre, Exchange } from "../../centre/centre.js";
import { InputError } from "../../errors/input-error.js";
import { givenText } from "../../language/catalogue/given.js";
import { ExportCargo } from "./export-cargo.js";
import { ImportCargo } from "./import-cargo.js";
import { EXPORT_STAGES, IMPORT_STAGES, STAGES, stageNamed } from "./stages.js";
import { Staging } from "./staging.js";
import type { Given, GivenValues, Stage } from "./types.js";

export interface Staged {
  readonly given: Given;
  readonly exchanges: readonly Exchange[];
}

/** Brings new cargo to a stage by the other parties' messages: all of them, or none if one is refused. */
export function giveStage(centre: Centre, name: string, values: GivenValues): Staged {
  const stage = stageNamed(name);
  if (!stage) throw new InputError(givenText.noStage(name, STAGES));
  const { clock, store } = centre;
  const [fixed, staging] = [clock.fixed, new Staging(centre, values)];
  // A large count takes a while, and its messages must all bear one date.
  clock.set(staging.now);
  try {
    const given = store.transaction(() => {
      staging.exchanges.push(...centre.catchUp());
      return reach(staging, stage);
    });
    return { given, exchanges: staging.exchanges };
  } finally {
    clock.set(fixed);
  }
}

function reach(staging: Staging, stage: Stage): Given {
  const { call, cargo } = EXPORT_STAGES.some((one) => one === stage)
    ? walk(EXPORT_STAGES, stage, new ExportCargo(staging))
    : walk(IMPORT_STAGES, stage, new ImportCargo(staging, stage));
  const { port, carrier } = staging.cast;
  const { vessel, voyage, suffix: portSuffix } = call;
  return { vessel, voyage, port, portSuffix, carrierCode: carrier.code, ...cargo[0], cargo };
}

function walk<Step extends Stage, Flow extends Record<Step, () => void>>(
  steps: readonly Step[],
  last: Stage,
  flow: Flow,
): Flow {
  for (const step of steps.slice(0, steps.indexOf(last as Step) + 1)) flow[step]();
  return flow;
}
