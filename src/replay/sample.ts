import { packagePath } from "../files/package-path.js";
import { readRegistryFile } from "../registry/load.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { loadScenario, type Scenario } from "./scenario.js";

/** The sample voyage, which `naccs init` hands out and `npm run demo` shows. */
export const SAMPLE_FOLDER = packagePath("fixtures/scenarios/demo");

export function loadSample(layouts: Layouts): Scenario {
  return loadScenario({ layouts, registry: readRegistryFile() }, SAMPLE_FOLDER);
}

/** The sample's beginning, which is accepted whatever the clock says. From discharge on, dates and office hours matter. */
export function timelessSteps(layouts: Layouts): Scenario["steps"] {
  const { steps } = loadSample(layouts);
  return steps.slice(
    0,
    steps.findIndex(({ stem }) => stem.endsWith("-pki")),
  );
}
