import type { Command } from "commander";
import { convertWireBytes } from "../../encoding/encodings.js";
import { writeUserFile } from "../../files/text-file.js";
import { readMessageFile } from "../../inspection/message-file.js";
import { inspectionText } from "../../language/catalogue/cli/inspection.js";
import { framesOf, readInputFile } from "../input-file.js";
import { say } from "../language/say.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "../options.js";
import { whyStillMasked } from "../views/masked-password.js";

export function register(program: Command): void {
  program
    .command("encode")
    .description(say(inspectionText.encode))
    .argument("<file>", say(inspectionText.encodeFile))
    .option("--out <file>", say(inspectionText.encodeOut))
    .addOption(sharedOption.encoding())
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(encode);
}

async function encode(path: string, options: SharedOptions & { out?: string }): Promise<void> {
  const layouts = openLayouts(options);
  const { name, bytes: text } = await readInputFile(path);
  const { bytes, errorAt } = readMessageFile(layouts, openRegistry(layouts, options), text, name);
  for (const [index, frame] of framesOf(layouts, { name, bytes }).entries()) {
    const problem = whyStillMasked(layouts, frame);
    if (problem) throw errorAt(index, [], problem);
  }
  const converted = convertWireBytes(bytes, options.encoding);
  if (options.out === undefined) process.stdout.write(converted);
  else writeUserFile(options.out, converted);
}
