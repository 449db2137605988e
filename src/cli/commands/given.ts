import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { stringify } from "yaml";
import { Centre } from "../../centre/centre.js";
import { centreText } from "../../language/catalogue/centre.js";
import { givenText } from "../../language/catalogue/given.js";
import { giveStage } from "../../replay/given/given.js";
import { givenValues, STAGES } from "../../replay/given/stages.js";
import type { GivenValues } from "../../replay/given/types.js";
import { Clock } from "../../time/clock.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import { printError, say } from "../language/say.js";
import {
  type DatabaseOptions,
  databaseFile,
  openLayouts,
  openRegistry,
  type SharedOptions,
  sharedOption,
  unusedRegistry,
} from "../options.js";
import { withStore } from "../with-store.js";

interface GivenOptions extends SharedOptions, DatabaseOptions, Record<keyof GivenValues, string | undefined> {
  readonly json?: boolean;
}

const KEYS = givenValues.keyof().options;
const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function register(program: Command): void {
  const command = program.command("given").description(say(givenText.command)).argument("<stage>", STAGES.join(", "));
  for (const key of KEYS) command.option(`${flagOf(key)} <value>`, say(givenText.values[key]));
  command
    .option("--json", say(givenText.json))
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .addOption(sharedOption.clock())
    .action(run);
}

function run(stage: string, options: GivenOptions): void {
  const written = JSON.stringify(Object.fromEntries(KEYS.map((key) => [key, options[key]])));
  const { data: values } = parseYaml(written, "given", givenValues);
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  const unused = unusedRegistry(options);
  if (unused) printError(centreText.unusedRegistry(unused));
  mkdirSync(dirname(databaseFile(options)), { recursive: true });
  const { given, exchanges } = withStore(options, undefined, (store) =>
    giveStage(new Centre({ layouts, registry, store, clock: new Clock(options.clock) }), stage, values),
  );
  printError(givenText.staged(stage, exchanges.length));
  console.log(options.json ? JSON.stringify(given, undefined, 2) : stringify(given).trimEnd());
}
