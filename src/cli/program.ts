import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { packagePath } from "../files/package-path.js";
import { programText } from "../language/catalogue/cli/program.js";
import { EXIT, reportInputError } from "./exit.js";
import { localise } from "./language/localise.js";
import { say } from "./language/say.js";

/** Only the command that is called is loaded, so that start-up does not grow with their number. */
const COMMANDS: Record<string, () => Promise<{ register: (program: Command) => void }>> = {
  serve: () => import("./serve.js"),
  replay: () => import("./replay.js"),
  given: () => import("./given.js"),
  journal: () => import("./journal.js"),
  report: () => import("./report.js"),
  prune: () => import("./prune.js"),
  decode: () => import("./decode.js"),
  encode: () => import("./encode.js"),
  validate: () => import("./validate.js"),
  diff: () => import("./diff.js"),
  explain: () => import("./explain.js"),
  layout: () => import("./layout.js"),
  procedures: () => import("./procedures.js"),
  import: () => import("./import.js"),
  sample: () => import("./sample.js"),
  init: () => import("./init.js"),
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
