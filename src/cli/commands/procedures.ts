import type { Command } from "commander";
import { declaredOutputs, declaredRules, itemIdsOf } from "../../inspection/declarations.js";
import { layoutCommandText, PROCEDURE_HEADINGS } from "../../language/catalogue/cli/layouts.js";
import { term } from "../../language/catalogue/terms.js";
import type { Prose } from "../../language/text.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { OutputLayout, ProcedureLayout } from "../../wire/layout/model.js";
import { printJson, printRows } from "../columns.js";
import { say } from "../language/say.js";
import { openLayouts, type SharedOptions, sharedOption } from "../options.js";

export function register(program: Command): void {
  program
    .command("procedures")
    .description(say(layoutCommandText.procedures))
    .option("--json", say(layoutCommandText.proceduresJson))
    .addOption(sharedOption.layouts())
    .action((options: SharedOptions & { json?: boolean }) => {
      const layouts = openLayouts(options);
      const procedures = layouts.allProcedures();
      if (options.json) printJson(procedures.map((procedure) => describe(layouts, procedure)));
      else printRows([PROCEDURE_HEADINGS, ...procedures.map(row)]);
    });
}

function describe(layouts: Layouts, procedure: ProcedureLayout): object {
  const { code, name, fidelity } = procedure;
  const rules = declaredRules(layouts, procedure).flatMap((rule) =>
    itemIdsOf(rule).map((item) => ({ code: rule.code, item, clause: rule.clause, source: rule.source })),
  );
  const outputs = outputsOf(procedure).map(({ outputCode, name, source }) => ({ code: outputCode, name, source }));
  return { code, name, fidelity, rules, outputs };
}

function row(procedure: ProcedureLayout): Prose[] {
  const { code, area, fidelity, name, title } = procedure;
  const outputs = outputsOf(procedure).map(({ outputCode }) => outputCode);
  return [code, term(area), term(fidelity), name, { en: title, ja: "" }, outputs.join(" ")];
}

function outputsOf(procedure: ProcedureLayout): OutputLayout[] {
  return [...new Set(declaredOutputs(procedure).map(({ layout }) => layout))];
}
