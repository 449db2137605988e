import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { packagePath } from "../files/package-path.js";
import { programText } from "../language/catalogue/cli/program.js";
import { EXIT, reportInputError } from "./exit.js";
import { localise } from "./language/localise.js";
import { say } from "./language/say.js";

/** Only the command that is called is loaded, so that start-up does not grow with their number. */
const COMMANDS: Record<string, () => Promise<{ register: (program: Command) => void }>> = {
  serve: () => import("./commands/serve.js"),
  replay: () => import("./commands/replay.js"),
  given: () => import("./commands/given.js"),
  journal: () => import("./commands/journal.js"),
  report: () => import("./commands/report.js"),
  prune: () => import("./commands/prune.js"),
  decode: () => import("./commands/decode.js"),
  encode: () => import("./commands/encode.js"),
  validate: () => import("./commands/validate.js"),
  diff: () => import("./commands/diff.js"),
  explain: () => import("./commands/explain.js"),
  layout: () => import("./commands/layout.js"),
  procedures: () => import("./commands/procedures.js"),
  import: () => import("./commands/import.js"),
  sample: () => import("./commands/sample.js"),
  init: () => import("./commands/init.js"),
};

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const program = new Command("naccs")
  .description(say(programText.summary))
  .version(version, "-V, --version", say(programText.version))
  .exitOverride();

// A reader such as `head` may leave early.
process.stdout.on("error", () => process.exit());

run().catch(report);

async function run(): Promise<void> {
  const called = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
  for (const [, load] of called.length > 0 ? called : Object.entries(COMMANDS)) (await load()).register(program);
  localise(program);
  await program.parseAsync();
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  } else {
    reportInputError(error);
  }
}
