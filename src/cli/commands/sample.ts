import type { Command } from "commander";
import { errorCode, InputError } from "../../errors/input-error.js";
import { sampleText } from "../../language/catalogue/cli/sample.js";
import { fileText } from "../../language/catalogue/files.js";
import { didYouMean } from "../../language/did-you-mean.js";
import { sentences } from "../../language/text.js";
import { sampleNote } from "../../replay/samples/sample-note.js";
import { type Sample, sampleOf, sampleYaml } from "../../replay/samples/sample-of.js";
import { writeSample } from "../../replay/samples/write-sample.js";
import { reasonsOf } from "../../store/centre/journal.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import { quote } from "../../wire/characters.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { say } from "../language/say.js";
import { openLayouts, type SharedOptions, sharedOption } from "../options.js";

export function register(program: Command): void {
  program
    .command("sample")
    .description(say(sampleText.command))
    .argument("<code>", say(sampleText.code))
    .option("--out <dir>", say(sampleText.out))
    .addOption(sharedOption.layouts())
    .action((written: string, options: SharedOptions & { out?: string }) => {
      const [layouts, code] = [openLayouts(options), written.trim().toUpperCase()];
      const sample = sampleOf(code);
      if (!sample)
        throw new InputError(sentences(sampleText.none(quote(written)), didYouMean(code, layouts.names("procedures"))));
      if (options.out === undefined)
        process.stdout.write(`# ${say(sampleNote(sample))}\n${sampleYaml(sample.message)}`);
      else write(layouts, sample, options.out);
    });
}

function write(layouts: Layouts, sample: Sample, folder: string): void {
  try {
    const entries = writeSample(layouts, sample, folder).flatMap(({ exchanges }) =>
      exchanges.map(({ entry }) => entry),
    );
    console.log(say(sampleText.written(folder, sample.before.length + 1)));
    const refused = entries.find(({ accepted }) => !accepted);
    if (refused) throw new InputError(sentences(sampleText.refused(refused.origin), ...reasonsOf(refused)));
  } catch (error) {
    throw errorCode(error) ? new InputError(withRemedy(fileText.cannotSetUp(folder), error)) : error;
  }
}
