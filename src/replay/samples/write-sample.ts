import { join } from "node:path";
import { readRegistryFile } from "../../registry/load.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { GOLDEN_FOLDER } from "../folders.js";
import { checkUnused, startScenario } from "../new-scenario.js";
import { outputFiles, writeOutputFiles } from "../output-files.js";
import { type PlayedStep, play } from "../play.js";
import { loadScenario, ordinal } from "../scenario.js";
import { type Sample, sampleYaml } from "./sample-of.js";

/** Writes a scenario that sets the stage and ends with the sample, and plays it for its golden files. */
export function writeSample(layouts: Layouts, sample: Sample, folder: string): PlayedStep[] {
  checkUnused(folder);
  const steps = [...sample.before, sample].map(({ message, clock }, index, all) => ({
    stem: `${ordinal(index, all.length)}-${message.header.procedure.toLowerCase()}`,
    message,
    settings: { clock, setUp: index < all.length - 1 || undefined },
  }));
  const set = steps.filter(({ settings }) => settings.clock || settings.setUp);
  const write = startScenario(folder, {
    description: `A valid ${sample.message.header.procedure}, after what must come first.`,
    registry: sample.registry,
    steps: set.length > 0 ? Object.fromEntries(set.map(({ stem, settings }) => [stem, settings])) : undefined,
  });
  for (const { stem, message } of steps) write(`${stem}.yaml`, sampleYaml(message));

  const base = { layouts, registry: readRegistryFile() };
  const played = play(base, loadScenario(base, folder));
  writeOutputFiles(join(folder, GOLDEN_FOLDER), outputFiles(played));
  return played;
}
