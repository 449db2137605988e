import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type Command, Option } from "commander";
import { causeOf } from "../../errors/causes.js";

import { errorCode, InputError, wrongCall } from "../../errors/input-error.js";
import { againstText } from "../../language/catalogue/against.js";
import { replayText } from "../../language/catalogue/cli/replay.js";
import { watchText } from "../../language/catalogue/watching.js";
import { phrase } from "../../language/text.js";
import { replayAgainst } from "../../replay/against/against.js";
import { checkGoldens } from "../../replay/check.js";
import { findScenarios, foldName, isFolder, scenarioPath } from "../../replay/folders.js";
import {
  outputFiles,
  readGoldens,
  updateGoldens,
  writeEmailFiles,
  writeOutputFiles,
} from "../../replay/output-files.js";
import { type PlayedStep, play } from "../../replay/play.js";
import { Progress } from "../../replay/progress.js";
import { type Base, loadScenario, looseScenario, type Scenario } from "../../replay/scenario.js";
import { Log } from "../../transports/log.js";
import { EXIT } from "../exit.js";
import { asItWasRun, language, printError, say } from "../language/say.js";
import { openLayouts, openRegistry, registryFileOf, type SharedOptions, sharedOption } from "../options.js";
import { runOnSave } from "../watching/replay-watch.js";

interface ReplayOptions extends SharedOptions {
  readonly check?: boolean;
  readonly update?: boolean;
  readonly out?: string;
  readonly watch?: boolean;
  readonly against?: string;
}

export function register(program: Command): void {
  program
    .command("replay")
    .description(say(replayText.replay))
    .argument("[path...]", say(replayText.paths))
    .addOption(new Option("--check", say(replayText.check)).conflicts("update"))
    .option("--update", say(replayText.update))
    .option("--out <dir>", say(replayText.out))
    .option("--against <dir>", say(againstText.option))
    .option("--watch", say(watchText.option))
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .addOption(sharedOption.clock())
    .addOption(sharedOption.encoding())
    .addOption(sharedOption.strict())
    .addOption(sharedOption.user())
    .action((paths: string[], options: ReplayOptions) => {
      const run = (): void => {
        try {
          process.exitCode = new Replay(options).run(paths) ? EXIT.success : EXIT.refused;
        } catch (error) {
          throw asInputError(error);
        }
      };
      return options.watch ? runOnSave(run, paths, options) : run();
    });
}

/** One call of the command. Each method that runs something tells whether all went well. */
class Replay {
  readonly #options: ReplayOptions;
  readonly #base: Base;
  readonly #progress = new Progress(process.stderr);
  readonly #report = new Log((lines) => {
    if (process.stdout.isTTY) this.#progress.clear();
    console.log(asItWasRun(lines));
  }, language);

  constructor(options: ReplayOptions) {
    const [layouts, registry] = [openLayouts(options), registryFileOf(options)];
    // A defective registry is reported once, not by every scenario.
    openRegistry(layouts, options);
    this.#options = options;
    this.#base = { layouts, registry, clock: options.clock, strict: options.strict, user: options.user };
  }

  run(given: readonly string[]): boolean {
    const { against, out } = this.#options;
    if (against === undefined && given.length === 0) throw wrongCall(againstText.nothingToReplay);
    if (against === undefined) return this.#runPaths(given);
    if (given.length > 0 || this.#usesGoldens || out) throw wrongCall(againstText.alone);
    const { lines, isAlike } = replayAgainst(this.#base, against);
    for (const line of lines) this.#report.note(line);
    return isAlike;
  }

  #runPaths(given: readonly string[]): boolean {
    const absent = given.find((path) => !existsSync(path));
    if (absent !== undefined) throw wrongCall(replayText.absent(absent));
    const paths = given.map(scenarioPath);
    const files = paths.filter((path) => !isFolder(path));
    if (files.length > 0 && this.#usesGoldens) {
      throw wrongCall(replayText.looseFile(files[0] ?? ""));
    }

    const scenarios = this.#find(paths.filter(isFolder));
    const isAccepted = files.length === 0 || this.#runLoose(files);
    const failed = [...scenarios].filter(([outName, folder]) => !this.#runScenario(folder, outName)).length;
    if (scenarios.size > 0) this.#report.note(replayText.summary(scenarios.size, failed));
    return isAccepted && failed === 0;
  }

  get #usesGoldens(): boolean {
    return Boolean(this.#options.check || this.#options.update);
  }

  /** The scenarios' folders, each under a name of its own below `--out`. */
  #find(roots: readonly string[]): Map<string, string> {
    const { out } = this.#options;
    const scenarios = new Map<string, string>();
    for (const root of roots) {
      const folders = findScenarios(this.#base.layouts, root, out ? [out] : []);
      if (folders.length === 0) {
        throw new InputError(replayText.noScenario(root));
      }
      for (const folder of folders) {
        const name = relative(dirname(resolve(root)), folder);
        const isTaken = [...scenarios.keys()].some((taken) => foldName(taken) === foldName(name));
        scenarios.set(isTaken ? `${name}~${scenarios.size + 1}` : name, folder);
      }
    }
    return scenarios;
  }

  #runLoose(files: readonly string[]): boolean {
    const played = this.#play(looseScenario(this.#base, files), "");
    return played.every(({ exchanges }) =>
      exchanges.every(({ entry }) => entry.accepted && entry.failedUnits.length === 0),
    );
  }

  /** A scenario may hold refusals on purpose. One that cannot be read does not stop the others. */
  #runScenario(folder: string, outName: string): boolean {
    try {
      const scenario = loadScenario(this.#base, folder);
      const description = scenario.description?.trim().replace(/\s+/g, " ");
      if (!this.#usesGoldens) this.#report.note(description ? `${folder}: ${description}` : folder);
      const played = this.#play(scenario, outName);
      if (this.#options.update) this.#update(folder, played);
      return !this.#options.check || this.#check(folder, played);
    } catch (error) {
      printError(asInputError(error).text);
      this.#report.note(`FAILED ${folder}`);
      return false;
    }
  }

  #play(scenario: Scenario, outName: string): PlayedStep[] {
    const { out, encoding } = this.#options;
    const total = scenario.steps.reduce((sum, { pieces }) => sum + pieces.length, 0);
    let done = 0;
    const played = play(this.#base, scenario, (exchange) => {
      if (!this.#usesGoldens || exchange.crash) this.#report.exchanges([exchange]);
      this.#progress.show(++done, total);
    });
    this.#progress.clear();
    if (out) {
      writeOutputFiles(join(out, outName), outputFiles(played), encoding);
      writeEmailFiles(join(out, outName), played);
    }
    return played;
  }

  #check(folder: string, played: readonly PlayedStep[]): boolean {
    const differences = checkGoldens(this.#base.layouts, readGoldens(folder), outputFiles(played));
    this.#report.note(`${differences.length === 0 ? "ok" : "FAILED"} ${folder}`);
    for (const difference of differences) this.#report.note(phrase`  ${difference}`);
    return differences.length === 0;
  }

  #update(folder: string, played: readonly PlayedStep[]): void {
    const { written, removed } = updateGoldens(folder, outputFiles(played));
    this.#report.note(replayText.updated(folder, written, removed));
  }
}

/** An error of the file system is the user's to mend. Anything else is ours, and is thrown on. */
function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (!errorCode(error)) throw error;
  return new InputError(replayText.cannotGoOn(causeOf(error)));
}
