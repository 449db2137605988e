import { existsSync } from "node:fs";
import type { Command } from "commander";
import { InputError, wrongCall } from "../errors/input-error.js";
import { declaredRules } from "../inspection/declarations.js";
import {
  type Explanation,
  explainOutput,
  explainResults,
  isResultText,
  meaningsOf,
} from "../inspection/explanation.js";
import { constraintsOf } from "../inspection/layout-description.js";
import { quote } from "../wire/characters.js";
import { readOutputHeader } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { labelOf } from "../wire/layout/lines.js";
import type { Item, ProcedureLayout, Rule } from "../wire/layout/model.js";
import { printRows } from "./columns.js";
import { framesOf, type InputFile, readInputFile, STANDARD_INPUT } from "./input-file.js";
import { openLayouts, type SharedOptions, sharedOption } from "./options.js";

const SOURCES = {
  published: "published by NACCS",
  observed: "observed in a third party's software",
  project: "project (naccs-sim's own code)",
  user: "user (set by your layouts)",
} as const;

export function register(program: Command): void {
  program
    .command("explain")
    .description("say what a result code means and what to do")
    .argument("<code-or-file...>", "MFR E9001, A0008, MFR S9001-BLN -0000, or a reply file")
    .addOption(sharedOption.layouts())
    .action(async (words: string[], options: SharedOptions) => {
      const layouts = openLayouts(options);
      const [first = "", ...rest] = words;
      const isFile = rest.length === 0 && (first === STANDARD_INPUT || existsSync(first));
      printRows(isFile ? explainFile(layouts, await readInputFile(first)) : explainWords(layouts, words.join(" ")));
    });
}

function explainWords(layouts: Layouts, written: string): string[] {
  const text = written.trim().toUpperCase();
  if (isResultText(text)) return explainAnywhere(layouts, text);

  const [, code = "", results = ""] = /^(\S+)\s+(.*)$/.exec(text) ?? [];
  if (!isResultText(results)) {
    const advice = "Give a code as in `naccs explain MFR E9001` or `naccs explain A0008`, or a reply file.";
    throw wrongCall(`${quote(written)} is neither a result code nor a file. ${advice}`);
  }
  const procedure = layouts.procedure(code);
  if (!procedure) throw new InputError(`There is no procedure ${quote(code)}. \`naccs procedures\` lists them.`);
  return explainResults(layouts, procedure, results).flatMap((explanation) => {
    if (explanation.rules.length > 0) return paragraph(explanation, procedure);
    const own = [...new Set(declaredRules(layouts, procedure).map((rule) => rule.code))].sort();
    const advice = `Its own are: ${own.join(", ") || "none"}. \`naccs explain ${explanation.code}\` looks in all procedures.`;
    throw new InputError(`${code} has no result code ${explanation.code}. ${advice}`);
  });
}

/** A code that is not shared has a meaning for each procedure that declares it. */
function explainAnywhere(layouts: Layouts, text: string): string[] {
  return explainResults(layouts, undefined, text).flatMap((shared) => {
    if (shared.rules.length > 0) return paragraph(shared);
    const lines = layouts.allProcedures().flatMap((procedure) =>
      explainResults(layouts, procedure, shared.slot)
        .filter(({ rules }) => rules.length > 0)
        .flatMap((explanation) => paragraph(explanation, procedure)),
    );
    if (lines.length > 0) return lines;
    throw new InputError(`No procedure has the result code ${shared.code}. \`naccs procedures --json\` lists them.`);
  });
}

function explainFile(layouts: Layouts, file: InputFile): string[] {
  const outputs = framesOf(layouts, file).filter(({ direction }) => direction === "output");
  if (outputs.length === 0) {
    throw new InputError(`${file.name}: it holds input, not a reply. \`naccs validate\` checks input.`);
  }
  return outputs.flatMap((frame) => {
    const { procedure, outputCode } = readOutputHeader(layouts, frame.header);
    const lines = explainOutput(layouts, frame).flatMap((result) => [
      `${outputCode} in answer to ${procedure}, line ${frame.line + result.line - 1}, ${labelOf(result)}:`,
      ...result.explanations.flatMap((explanation) => paragraph(explanation)),
    ]);
    return lines.length > 0 ? lines : [`${outputCode}, line ${frame.line}: this output carries no result code.`];
  });
}

function paragraph(explanation: Explanation, procedure?: ProcedureLayout): string[] {
  const { slot, rules, items, occurrence } = explanation;
  return [
    procedure ? `${procedure.code} ${slot}` : slot,
    ...meaningsOf(explanation).map((text) => `  ${text}`),
    ...items.map((item) => `  Item: ${describeItem(item)}`),
    ...(occurrence ? [`  Occurrence: ${occurrence}`] : []),
    ...new Set(rules.map((rule) => `  Source: ${describeSource(rule)}`)),
  ];
}

function describeItem(item: Item): string {
  const { no, id, path, name, attr, width } = item;
  return [`${path} (${name}, ${id}), no. ${no}, ${attr} ${width}`, ...constraintsOf(item)].join("; ");
}

function describeSource({ name, source, ourCode, clause }: Rule): string {
  const replaced = ourCode ? `, in place of ${ourCode}` : "";
  return `${SOURCES[source]}${replaced}${clause === "project" ? "" : `; clause ${clause}`}; rule ${name}`;
}
