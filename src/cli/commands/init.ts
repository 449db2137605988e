import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { errorCode, InputError } from "../../errors/input-error.js";
import { packagePath } from "../../files/package-path.js";
import { readUserFile } from "../../files/text-file.js";
import { copyTree } from "../../files/trees.js";
import { extendRegistry } from "../../importer/parties/extend-registry.js";
import { serveText } from "../../language/catalogue/cli/serve.js";
import { fileText } from "../../language/catalogue/files.js";
import { DEMO_REGISTRY } from "../../registry/load.js";
import { filesBelow, isFolder } from "../../replay/folders.js";
import { SAMPLE_FOLDER, timelessSteps } from "../../replay/sample.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { Layouts } from "../../wire/layout/layouts.js";
import { printRows } from "../columns.js";
import { framesOf } from "../input-file.js";
import { COMMAND, say } from "../language/say.js";
import { databaseFile, openLayouts, type SharedOptions, sharedOption } from "../options.js";

const SPOOL_FOLDERS = ["inbox", "outbox", "processed", "rejected"];
const BYTE_RULES = ["scenarios/** -text", "spool/** -text"];
const GIT_ATTRIBUTES = ["# Wire messages are bytes: git must not convert their line ends.", ...BYTE_RULES, ""];
const EDITOR_SETTINGS = {
  "yaml.schemas": {
    ".schemas/registry.json": "registry.yaml",
    ".schemas/scenario.json": "scenario.yaml",
    ".schemas/message.json": "scenarios/**/[0-9]*.yaml",
    ".schemas/procedure.json": "layouts/procedures/*.yaml",
    ".schemas/output.json": "layouts/outputs/*.yaml",
    ".schemas/common.json": "layouts/common/*.yaml",
    ".schemas/codes.json": "layouts/codes/*.yaml",
  },
};

interface InitOptions extends Pick<SharedOptions, "layouts"> {
  readonly from?: readonly string[];
}

export function register(program: Command): void {
  program
    .command("init")
    .description(say(serveText.init))
    .argument("[dir]", say(serveText.folder), ".")
    .option("--from <file...>", say(serveText.from))
    .addOption(sharedOption.layouts())
    .action((folder: string, options: InitOptions) => {
      try {
        init(folder, options);
      } catch (error) {
        if (!errorCode(error)) throw error;
        throw new InputError(withRemedy(fileText.cannotSetUp(folder), error));
      }
    });
}

/** A folder may hold other files besides messages. */
function inputsIn(layouts: Layouts, paths: readonly string[]): Frame[] {
  const frames = paths.flatMap((name) =>
    isFolder(name)
      ? filesBelow(name).flatMap((file) => readFrames(layouts, readUserFile(file)))
      : framesOf(layouts, { name, bytes: readUserFile(name) }),
  );
  const inputs = frames.filter(({ direction }) => direction === "input");
  if (paths.length > 0 && inputs.length === 0) throw new InputError(serveText.noInputs(paths.join(", ")));
  return inputs;
}

function init(folder: string, options: InitOptions): void {
  const layouts = openLayouts(options);
  const inputs = inputsIn(layouts, options.from ?? []);
  const create = (name: string, make: (path: string) => void): void => {
    const path = join(folder, name);
    const exists = existsSync(path);
    if (!exists) make(path);
    console.log(exists ? say(serveText.kept(path)) : say(serveText.created(path)));
  };
  const write = (content: Buffer | string) => (path: string) => writeFileSync(path, content, { flag: "wx" });

  for (const name of SPOOL_FOLDERS) mkdirSync(join(folder, "spool", name), { recursive: true });
  create("registry.yaml", write(readFileSync(DEMO_REGISTRY)));
  create(".gitattributes", write(GIT_ATTRIBUTES.join("\n")));
  create(join("scenarios", "sample"), (path) => copyTree(SAMPLE_FOLDER, path));
  create(".schemas", (path) => copyTree(packagePath("schemas"), path));
  mkdirSync(join(folder, ".vscode"), { recursive: true });
  create(join(".vscode", "settings.json"), write(`${JSON.stringify(EDITOR_SETTINGS, undefined, 2)}\n`));
  // The sample must not join the user's own state: that of a spool that has been served, or of their own messages.
  if (inputs.length === 0 && !existsSync(databaseFile({ spool: join(folder, "spool") }))) {
    for (const { stem, bytes } of timelessSteps(new Layouts())) {
      create(join("spool", "inbox", `${stem}.txt`), write(bytes));
    }
  }

  if (inputs.length > 0) {
    const file = join(folder, "registry.yaml");
    const additions = extendRegistry(layouts, file, inputs);
    for (const { path, value } of additions) console.log(say(serveText.added(path.join("."), Object(value).role)));
    console.log(say(additions.length > 0 ? serveText.checkAdditions(file) : serveText.nothingToAdd(file)));
  }

  const attributes = readFileSync(join(folder, ".gitattributes"), "utf8");
  for (const rule of BYTE_RULES.filter((line) => !attributes.includes(line))) {
    console.log(say(serveText.gitAttribute(rule)));
  }
  printRows([
    "",
    resolve(folder) === resolve() ? serveText.next : serveText.nextIn(folder),
    [`  ${COMMAND} serve ${inputs.length > 0 ? "" : "--once "}--registry registry.yaml`, serveText.nextServe],
    [`  ${COMMAND} replay scenarios --check --registry registry.yaml`, serveText.nextReplay],
  ]);
}
