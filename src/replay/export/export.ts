import { join } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { readUserFile } from "../../files/text-file.js";
import { scenarioText } from "../../language/catalogue/scenarios.js";
import type { Text } from "../../language/text.js";
import { buildRegistry, readRegistryFile } from "../../registry/load.js";
import type { Store } from "../../store/store.js";
import { formatStamp } from "../../time/stamp.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { checkGoldens } from "../check.js";
import { GOLDEN_FOLDER } from "../folders.js";
import { checkUnused, startScenario } from "../new-scenario.js";
import { outputFiles, readGoldens, writeOutputFiles } from "../output-files.js";
import { play, UNTIL_STEM } from "../play.js";
import { loadScenario } from "../scenario.js";
import { messageBytes } from "./message-bytes.js";
import { type Range, type RecordedStep, recordedSteps } from "./recording.js";
import { withStandIns } from "./stand-ins.js";

export interface ExportOrder extends Range {
  readonly folder: string;
  /** The file that the server ran on, if not the demo registry. */
  readonly registry?: string | undefined;
}

export interface ExportReport {
  readonly messages: number;
  /** How many of the messages are set-up. */
  readonly setUp: number;
  readonly goldens: number;
  /** How many entries before its end have been pruned, so that it lacks their effects. */
  readonly pruned: number;
  /** How a replay of the written folder differs from its golden files. */
  readonly differences: readonly Text[];
}

const REGISTRY_FILE = "registry.yaml";

/** Writes a range of the journal as a scenario in a new folder, then replays it. */
export function exportScenario(layouts: Layouts, store: Store, order: ExportOrder): ExportReport {
  const { folder } = order;
  checkUnused(folder);
  const base = { layouts, registry: readRegistryFile(order.registry) };
  const registry = buildRegistry(layouts, base.registry);
  const steps = recordedSteps(store, order);
  const sent = steps.filter(({ stem }) => stem !== UNTIL_STEM);
  const strictCode = layouts.sharedRule("systemCodes", "notWireFormat").code;
  const strict = sent.some(({ last }) => last.resultCode === strictCode);
  const goldens = outputFiles(steps);
  if (goldens.length === 0) throw new InputError(scenarioText.nothingSent);

  const write = startScenario(folder, settingsOf(steps, order, strict));
  if (order.registry) write(REGISTRY_FILE, readUserFile(order.registry));
  for (const { stem, last } of sent) {
    write(`${stem}.txt`, messageBytes(layouts, last, withStandIns(layouts, registry, last), strict));
  }
  writeOutputFiles(join(folder, GOLDEN_FOLDER), goldens);

  const replayed = outputFiles(play(base, loadScenario(base, folder)));
  return {
    messages: sent.length,
    setUp: sent.filter(({ setUp }) => setUp).length,
    goldens: goldens.length,
    pruned: (steps.at(-1)?.last.id ?? 0) - steps.flatMap(({ exchanges }) => exchanges).length,
    differences: checkGoldens(layouts, readGoldens(folder), replayed),
  };
}

/** What is undefined is not written. */
function settingsOf(steps: readonly RecordedStep[], { from, registry }: ExportOrder, strict: boolean): object {
  const times = steps.map(({ last }) => formatStamp(last.receivedAt));
  const settings = steps.flatMap(({ stem, setUp, last: { fault, sender, procedure } }, index) => {
    const step = {
      clock: index > 0 && times[index] !== times[index - 1] ? times[index] : undefined,
      faults: fault ? [{ fault, user: sender, procedure }] : undefined,
      setUp: setUp || undefined,
    };
    return stem !== UNTIL_STEM && Object.values(step).some(Boolean) ? [[stem, step]] : [];
  });
  const final = steps.at(-1);
  return {
    description: `Entries ${from ?? steps[0]?.exchanges[0]?.entry.id} to ${final?.last.id} of a journal.`,
    clock: times[0],
    registry: registry && REGISTRY_FILE,
    strict: strict || undefined,
    steps: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    until: final?.stem === UNTIL_STEM ? times.at(-1) : undefined,
  };
}
