import { basename, dirname, isAbsolute, join, parse, resolve } from "node:path";
import { whyFaultCannotStrike } from "../centre/control/faults.js";
import { InputError } from "../errors/input-error.js";
import { readUserFile } from "../files/text-file.js";
import { encodeMessageFile } from "../inspection/message-file.js";
import { scenarioText } from "../language/catalogue/scenarios.js";
import { about, type Text } from "../language/text.js";
import { buildRegistry, readRegistryFile } from "../registry/load.js";
import type { Registry } from "../registry/registry.js";
import type { RegistrySpec } from "../registry/schema.js";
import type { Fault } from "../store/centre/faults.js";
import { formatStamp, type Stamp } from "../time/stamp.js";
import { cutMessages, type Piece } from "../wire/frames/cutting.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { YamlFile } from "../yaml/yaml-file.js";
import { entryOf, foldName, isDocument, isNumbered, listFolder, looksLikeMessage, SETTINGS_FILE } from "./folders.js";
import { readSettings, type Settings } from "./settings.js";

/** A Wednesday, in office hours. Never the host's time, so that the same messages give the same bytes. */
export const DEFAULT_START: Stamp = "202604011000";

/** What a scenario runs on, where its own settings are silent. */
export interface Base {
  readonly layouts: Layouts;
  readonly registry: YamlFile<RegistrySpec> | readonly YamlFile<RegistrySpec>[];
  readonly clock?: Stamp | undefined;
  readonly strict?: boolean | undefined;
  /** Whose a message is when its header names nobody. */
  readonly user?: string | undefined;
}

/** One message file, and the time at which it is sent. */
interface Step {
  /** What the files of its outputs are named after. */
  readonly stem: string;
  /** The file, as reports name it. */
  readonly origin: string;
  readonly clock: Stamp;
  /** Injected just before it is sent. */
  readonly faults?: readonly Omit<Fault, "id">[] | undefined;
  /** It only prepares the centre, so its outputs have no files. */
  readonly setUp?: boolean | undefined;
  readonly bytes: Buffer;
  readonly pieces: readonly Piece[];
}

/** Every file has been read, so nothing runs unless all of it can. */
export interface Scenario {
  readonly description?: string | undefined;
  readonly registry: Registry;
  readonly strict?: boolean | undefined;
  readonly steps: readonly Step[];
  /** Where the clock goes after the last step. */
  readonly until?: Stamp | undefined;
}

const stemOf = (file: string): string => parse(file).name;

export function loadScenario(base: Base, folder: string): Scenario {
  const settings = readSettings(folder);
  const files = messageFiles(base.layouts, folder, settings);
  const registry = registryOf(base, folder, settings);
  const stepNames = stepNamesByFile(settings, files);

  let clock = settings.data.clock ?? base.clock ?? DEFAULT_START;
  const moveClock = (path: string[], move?: (now: Stamp) => Stamp): Stamp => {
    const next = move?.(clock) ?? clock;
    if (next < clock) {
      throw settings.errorAt(path, scenarioText.clockGoesBack(formatStamp(clock)));
    }
    clock = next;
    return next;
  };
  const steps = files.map((file) => {
    const name = stepNames.get(file) ?? "";
    const step = settings.data.steps[name];
    for (const [index, fault] of step?.faults?.entries() ?? []) {
      const problem = whyFaultCannotStrike({ layouts: base.layouts, registry }, fault);
      if (problem) throw settings.errorAt(["steps", name, "faults", index], problem);
    }
    return {
      stem: stemOf(file),
      origin: file,
      ...step,
      clock: moveClock(["steps", name, "clock"], step?.clock),
      ...readMessages(base.layouts, registry, join(folder, file)),
    };
  });
  const { description, strict, until } = settings.data;
  return { description, registry, strict, steps, until: until && moveClock(["until"], until) };
}

/** Loose files run in the order given. Each stem starts with its place, since two may have the same name. */
export function looseScenario(
  { layouts, registry: registryFile, clock = DEFAULT_START }: Base,
  files: readonly string[],
): Scenario {
  const registry = buildRegistry(layouts, ...[registryFile].flat());
  const steps = files.map((file, index) => ({
    stem: `${ordinal(index, files.length)}-${stemOf(file)}`,
    origin: file,
    clock,
    ...readMessages(layouts, registry, file),
  }));
  return { registry, steps };
}

/** `01` for the first of up to 99, `001` for the first of up to 999: names that hold it sort in order. */
export function ordinal(index: number, count: number): string {
  return String(index + 1).padStart(Math.max(String(count).length, 2), "0");
}

function messageFiles(layouts: Layouts, folder: string, { data }: Settings): string[] {
  const { files } = listFolder(folder);
  const errorAt = (name: string, problem: Text): InputError => new InputError(about(join(folder, name), problem));
  const stems = new Map<string, string>();
  const [settings, twin] = files.filter((name) => foldName(name) === SETTINGS_FILE);
  if (twin) throw errorAt(twin, scenarioText.settingsTwice(settings ?? SETTINGS_FILE));
  const registry = typeof data.registry === "string" && foldName(resolve(registryPath(folder, data.registry)));
  for (const name of files.filter((file) => file !== settings && foldName(resolve(folder, file)) !== registry)) {
    if (isNumbered(name)) {
      const namesake = stems.get(foldName(stemOf(name)));
      if (namesake) throw errorAt(name, scenarioText.namesake(namesake));
      stems.set(foldName(stemOf(name)), name);
    } else if (looksLikeMessage(layouts, join(folder, name))) {
      throw errorAt(name, scenarioText.unnumbered(name));
    } else if (/^scenarios?\./i.test(name)) {
      throw errorAt(name, scenarioText.settingsName(SETTINGS_FILE));
    }
  }
  if (stems.size === 0) throw errorAt("", scenarioText.noMessages);
  return [...stems.values()];
}

function stepNamesByFile({ data, errorAt }: Settings, files: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const name of Object.keys(data.steps)) {
    const file = files.find((candidate) => [candidate, stemOf(candidate)].map(foldName).includes(foldName(name)));
    if (!file) throw errorAt(["steps", name], scenarioText.noSuchFile(files.map(stemOf).join(", ")));
    if (names.has(file)) throw errorAt(["steps", name], scenarioText.stepTwice(file));
    names.set(file, name);
  }
  return names;
}

function registryOf({ layouts, registry: files }: Base, folder: string, { data, errorAt }: Settings): Registry {
  const base = [files].flat();
  const { registry } = data;
  if (registry === undefined) return buildRegistry(layouts, ...base);
  if (typeof registry === "string") return buildRegistry(layouts, readRegistryFile(registryPath(folder, registry)));
  return buildRegistry(layouts, ...base, {
    data: registry,
    folder,
    errorAt: (path, text) => errorAt(["registry", ...path], text),
  });
}

/** A scenario that was written on Windows runs elsewhere too. */
function registryPath(folder: string, written: string): string {
  const path = written.replaceAll("\\", "/");
  return isAbsolute(path) ? path : entryOf(join(folder, dirname(path)), basename(path));
}

function readMessages(layouts: Layouts, registry: Registry, file: string): Pick<Step, "bytes" | "pieces"> {
  const saved = readUserFile(file);
  const bytes = isDocument(file) ? encodeMessageFile(layouts, registry, saved, file) : saved;
  const pieces = cutMessages(layouts, bytes);
  if (bytes.length === 0) throw new InputError(scenarioText.empty(file));
  if (pieces.length === 0) {
    throw new InputError(scenarioText.noHeader(file));
  }
  // A document has no wire lines of its own, so a reason counts them from its message's header.
  return { bytes, pieces: isDocument(file) ? pieces.map((piece) => ({ ...piece, line: 1 })) : pieces };
}
