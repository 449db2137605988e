import type { Command } from "commander";
import { withPasswords, withSender } from "../../centre/credentials.js";
import { InputError } from "../../errors/input-error.js";
import { readMessageFile } from "../../inspection/message-file.js";
import { validateInput } from "../../inspection/validation.js";
import { inspectionText } from "../../language/catalogue/cli/inspection.js";
import { checkText } from "../../language/catalogue/wire/checks.js";
import { about, type Prose } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { FIRST_BODY_LINE, itemsOf, linesOf } from "../../wire/layout/lines.js";
import type { Item, LayoutNode } from "../../wire/layout/model.js";
import { describeFinding } from "../../wire/results.js";
import { printRows } from "../columns.js";
import { EXIT } from "../exit.js";
import { filesNamed, framesOf, type InputFile, isDocument, readInputFile } from "../input-file.js";
import { printError, say } from "../language/say.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "../options.js";
import { maskedItem, whyStillMasked } from "../views/masked-password.js";

export function register(program: Command): void {
  program
    .command("validate")
    .description(say(inspectionText.validate))
    .argument("<file...>", say(inspectionText.validateFiles))
    .addOption(sharedOption.strict())
    .addOption(sharedOption.user())
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(validate);
}

async function validate(paths: string[], options: SharedOptions): Promise<void> {
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  let exitCode: number = EXIT.success;
  for (const path of filesNamed(paths)) {
    let problems: Prose[];
    try {
      const file = await readInputFile(path);
      problems = isDocument(layouts, file)
        ? checkDocuments(layouts, registry, file)
        : checkWireFile(layouts, registry, file, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.isWrongCall) {
        printError(error.text);
        exitCode = EXIT.wrongCall;
        continue;
      }
      problems = say(error.text).split("\n");
    }
    printRows(problems.length > 0 ? problems : [inspectionText.valid(path)]);
    if (problems.length > 0) exitCode ||= EXIT.refused;
  }
  process.exitCode = exitCode;
}

function checkWireFile(
  layouts: Layouts,
  registry: Registry,
  file: InputFile,
  { strict, user }: SharedOptions,
): Prose[] {
  return framesOf(layouts, file).flatMap((saved) => {
    const frame = withSender(layouts, registry, saved, user);
    const problems = validateInput(layouts, registry, frame, strict).map((finding) =>
      describeFinding(finding, frame.line),
    );
    const masked = maskedItem(layouts, frame);
    const lost = masked && whyStillMasked(layouts, withPasswords(layouts, registry, frame));
    if (lost) problems.push(about(checkText.line(frame.line), lost));
    else if (masked)
      printError(
        about(file.name, inspectionText.masked(frame.line, masked.path, masked.name, inspectionText.onlyForReplay)),
      );
    return problems.map((problem) => about(file.name, problem));
  });
}

/** Checks the bytes that `encode` would build, and places each finding on its line of the YAML or JSON. */
function checkDocuments(layouts: Layouts, registry: Registry, { name, bytes: saved }: InputFile): Prose[] {
  const { bytes, errorAt } = readMessageFile(layouts, registry, saved, name);
  return framesOf(layouts, { name, bytes }).flatMap((frame, index) => {
    const defects = validateInput(layouts, registry, frame).map(({ line = 0, ...finding }) => {
      const nodes = frame.layout?.nodes ?? [];
      const slot = linesOf(nodes)[line - FIRST_BODY_LINE];
      const path = slot ? ["items", ...pathTo(nodes, slot.item, slot.occurrences)] : ["header"];
      return errorAt(index, path, describeFinding(finding));
    });
    const lost = whyStillMasked(layouts, frame);
    if (lost) defects.push(errorAt(index, [], lost));
    return defects.map(({ text }) => text);
  });
}

/** An item's keys, with its position after the key of each repetition. */
function pathTo(nodes: readonly LayoutNode[], item: Item, occurrences: readonly number[]): PropertyKey[] {
  const node = nodes.find((candidate) => itemsOf([candidate]).includes(item));
  if (!node) return [];
  const inner = node.kind === "repeat" ? node.of : node;
  const position = node.kind === "repeat" ? [(occurrences[0] ?? 1) - 1] : [];
  const below = inner.kind === "group" ? pathTo(inner.nodes, item, occurrences.slice(position.length)) : [];
  return [node.key, ...position, ...below];
}
