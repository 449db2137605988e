import { existsSync } from "node:fs";
import type { Command } from "commander";
import { InputError, wrongCall } from "../../errors/input-error.js";
import { declaredRules } from "../../inspection/declarations.js";
import {
  type Explanation,
  explainOutput,
  explainResults,
  isKnown,
  isResultText,
  meaningsOf,
} from "../../inspection/explanation.js";
import { constraintsOf } from "../../inspection/layout-description.js";
import { explainText } from "../../language/catalogue/cli/explain.js";
import { descriptionText } from "../../language/catalogue/wire/description.js";
import { joined, type Prose, phrase, type Text } from "../../language/text.js";
import { quote } from "../../wire/characters.js";
import { readOutputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { labelOf } from "../../wire/layout/lines.js";
import type { Item, Rule } from "../../wire/layout/model.js";
import { printRows } from "../columns.js";
import { framesOf, type InputFile, readInputFile, STANDARD_INPUT } from "../input-file.js";
import { say } from "../language/say.js";
import { openLayouts, type SharedOptions, sharedOption } from "../options.js";

export function register(program: Command): void {
  program
    .command("explain")
    .description(say(explainText.explain))
    .argument("<code-or-file...>", say(explainText.subject))
    .addOption(sharedOption.layouts())
    .action(async (words: string[], options: SharedOptions) => {
      const layouts = openLayouts(options);
      const [first = "", ...rest] = words;
      const isFile = rest.length === 0 && (first === STANDARD_INPUT || existsSync(first));
      printRows(isFile ? explainFile(layouts, await readInputFile(first)) : explainWords(layouts, words.join(" ")));
    });
}

function explainWords(layouts: Layouts, written: string): Prose[] {
  const text = written.trim().toUpperCase();
  if (isResultText(text)) return explainAnywhere(layouts, text);

  const [, code = "", results = ""] = /^(\S+)\s+(.*)$/.exec(text) ?? [];
  if (!isResultText(results)) {
    throw wrongCall(explainText.neither(quote(written)));
  }
  const procedure = layouts.procedure(code);
  const list = layouts.lists.get("results", code);
  if (!procedure && !list) throw new InputError(explainText.noProcedure(quote(code)));
  return explainResults(layouts, code, results).flatMap((explanation) => {
    if (isKnown(explanation)) return paragraph(explanation, code);
    const declared = procedure ? declaredRules(layouts, procedure).map((rule) => rule.code) : [];
    const own = [...new Set([...declared, ...Object.keys(list ?? {})])].sort();
    const advice = explainText.ownCodes(own.join(", ") || "-", explanation.code);
    throw new InputError(explainText.noSuchCode(code, explanation.code, advice));
  });
}

/** A code that is not shared has a meaning for each procedure that declares it. */
function explainAnywhere(layouts: Layouts, text: string): Prose[] {
  return explainResults(layouts, undefined, text).flatMap((shared) => {
    if (isKnown(shared)) return paragraph(shared);
    const lines = [...new Set([...layouts.names("procedures"), ...layouts.lists.names("results")])].flatMap(
      (procedure) =>
        explainResults(layouts, procedure, shared.slot)
          .filter(isKnown)
          .flatMap((explanation) => paragraph(explanation, procedure)),
    );
    if (lines.length > 0) return lines;
    throw new InputError(explainText.nowhere(shared.code));
  });
}

function explainFile(layouts: Layouts, file: InputFile): Prose[] {
  const outputs = framesOf(layouts, file).filter(({ direction }) => direction === "output");
  if (outputs.length === 0) {
    throw new InputError(explainText.notReply(file.name));
  }
  return outputs.flatMap((frame) => {
    const { procedure, outputCode } = readOutputHeader(layouts, frame.header);
    const lines = explainOutput(layouts, frame).flatMap((result) => [
      explainText.inAnswer(outputCode, procedure, frame.line + result.line - 1, labelOf(result)),
      ...result.explanations.flatMap((explanation) => paragraph(explanation)),
    ]);
    return lines.length > 0 ? lines : [explainText.noResult(outputCode, frame.line)];
  });
}

function paragraph(explanation: Explanation, procedure?: string): Prose[] {
  const { slot, rules, items, occurrence } = explanation;
  return [
    procedure ? `${procedure} ${slot}` : slot,
    ...meaningsOf(explanation).map((text) => phrase`  ${text}`),
    ...items.map((item) => explainText.item(describeItem(item))),
    ...(occurrence ? [explainText.occurrence(occurrence)] : []),
    ...new Set(rules.map((rule) => say(explainText.source(describeSource(rule))))),
  ];
}

function describeItem(item: Item): Text {
  const { no, id, path, name, attr, width } = item;
  return joined(
    [explainText.itemFacts(path, name, id, no, attr, width), ...constraintsOf(item)],
    descriptionText.semicolon,
  );
}

function describeSource({ name, source, ourCode, clause }: Rule): Text {
  const origin = joined([explainText[source], ourCode && explainText.inPlaceOf(ourCode)]);
  return joined(
    [origin, clause !== "project" && explainText.clause(clause), explainText.rule(name)],
    descriptionText.semicolon,
  );
}
