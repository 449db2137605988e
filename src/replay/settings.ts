import { existsSync } from "node:fs";
import * as z from "zod";
import { faultInjection } from "../centre/control/faults.js";
import { schemaText } from "../language/catalogue/schemas.js";
import { registryFile } from "../registry/schema.js";
import { addMinutes, parseSpan, parseStamp, type Stamp } from "../time/stamp.js";
import { parsedBy } from "../yaml/parsed-by.js";
import { worded } from "../yaml/schema-messages.js";
import { parseYaml, readYamlFile, type YamlFile } from "../yaml/yaml-file.js";
import { entryOf, SETTINGS_FILE } from "./folders.js";

/** Where a clock step leads from `now`: to a date and time, or ahead by a span such as `+1d2h30m`. */
function parseClockStep(text: string): ((now: Stamp) => Stamp) | undefined {
  const stamp = parseStamp(text);
  if (stamp) return () => stamp;
  const minutes = text.normalize("NFKC").trim().startsWith("+") ? parseSpan(text) : undefined;
  return minutes === undefined ? undefined : (now) => addMinutes(now, minutes);
}

const A_TIME = worded(schemaText.stamp);

const clockStep = parsedBy(parseClockStep, worded(schemaText.clockStep));
const flag = z.stringbool();

/** What happens just before a message file is sent. */
const step = z.strictObject({
  clock: clockStep.optional(),
  faults: z.array(faultInjection).default([]),
  setUp: flag.default(false),
});

export const settingsFile = z.strictObject({
  description: z.string().optional(),
  clock: parsedBy(parseStamp, A_TIME).optional(),
  registry: z.union([z.string().min(1, worded(schemaText.pathOrEntries)), registryFile]).optional(),
  strict: flag.optional(),
  steps: z.record(z.string(), step).default({}),
  until: clockStep.optional(),
});

export type Settings = YamlFile<z.infer<typeof settingsFile>>;

/** A folder without the file has the defaults. */
export function readSettings(folder: string): Settings {
  const file = entryOf(folder, SETTINGS_FILE);
  return existsSync(file) ? readYamlFile(file, settingsFile) : parseYaml("{}", file, settingsFile);
}
