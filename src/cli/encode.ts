import type { Command } from "commander";
import { encodeMessageFile } from "../centre/message-file.js";
import { convertWireBytes } from "../text/encodings.js";
import { InputError } from "../text/input-error.js";
import { writeUserFile } from "../text/text-file.js";
import { trimPadding } from "../wire/characters.js";
import type { Frame } from "../wire/frame.js";
import { headerItems } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { linesOf } from "../wire/layout/lines.js";
import type { Item } from "../wire/layout/model.js";
import { readRecord } from "../wire/record.js";
import { MASK } from "../wire/secrets.js";
import { framesOf, readInputFile } from "./input-file.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "./options.js";

export function register(program: Command): void {
  program
    .command("encode")
    .description("build wire bytes from JSON or YAML, the inverse of `decode --json`")
    .argument("<file>", "one message or a list of them, or - for standard input")
    .option("--out <file>", "write to this file, not to standard output")
    .addOption(sharedOption.encoding())
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(encode);
}

async function encode(path: string, options: SharedOptions & { out?: string }): Promise<void> {
  const layouts = openLayouts(options);
  const { name, bytes: text } = await readInputFile(path);
  const bytes = encodeMessageFile(layouts, openRegistry(layouts, options), text, name);
  for (const [index, frame] of framesOf(layouts, { name, bytes }).entries()) {
    const masked = stillMasked(layouts, frame);
    if (!masked) continue;
    throw new InputError(
      `${name}: message ${index + 1}: ${masked.path} (${masked.name}) is masked, and its user is not in the registry. ` +
        "Write the password out, or name a registry that has the user with --registry.",
    );
  }
  const converted = convertWireBytes(bytes, options.encoding);
  if (options.out === undefined) process.stdout.write(converted);
  else writeUserFile(options.out, converted);
}

/** The first password that the registry could not restore. */
function stillMasked(layouts: Layouts, { direction, header, body, layout }: Frame): Item | undefined {
  if (direction === "output") return undefined;
  const isMasked = ({ secretFrom }: Item, text = ""): boolean => {
    const secret = secretFrom === undefined ? "" : trimPadding(text.slice(secretFrom));
    return secret !== "" && secret === MASK.repeat(secret.length);
  };
  const items = headerItems(layouts, direction);
  const fields = readRecord(items, header);
  return (
    items.find((item) => isMasked(item, fields[item.key])) ??
    linesOf(layout?.nodes ?? []).find(({ item }, index) => isMasked(item, body[index]))?.item
  );
}
