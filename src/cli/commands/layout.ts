import type { Command } from "commander";
import { InputError } from "../../errors/input-error.js";
import { declaredOutputs } from "../../inspection/declarations.js";
import { describeLayout, itemRows } from "../../inspection/layout-description.js";
import { overlayNotes } from "../../inspection/overlay-notes.js";
import { inspectionText } from "../../language/catalogue/cli/inspection.js";
import { layoutCommandText } from "../../language/catalogue/cli/layouts.js";
import { importCommandText } from "../../language/catalogue/importer/command.js";
import { term, terms } from "../../language/catalogue/terms.js";
import { ITEM_HEADINGS } from "../../language/catalogue/wire/description.js";
import type { Text } from "../../language/text.js";
import { quote } from "../../wire/characters.js";
import { earlierLayouts } from "../../wire/layout/earlier-tables.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { OutputLayout, ProcedureLayout } from "../../wire/layout/model.js";
import { printJson, printRows } from "../columns.js";
import { say } from "../language/say.js";
import { openLayouts, type SharedOptions, sharedOption } from "../options.js";

export function register(program: Command): void {
  const layout = program.command("layout").description(say(layoutCommandText.layout));
  layout
    .command("show")
    .description(say(layoutCommandText.show))
    .argument("<code>", say(layoutCommandText.code))
    .option("--json", say(layoutCommandText.json))
    .addOption(sharedOption.layouts())
    .action(show);
  layout
    .command("import")
    .description(say(importCommandText.layoutImport))
    .argument("<file>", say(importCommandText.file))
    .option("--code <code>", say(importCommandText.code))
    .option("--sheet <name>", say(importCommandText.sheet))
    .option("--out <path>", say(importCommandText.outPath))
    .option("--force", say(importCommandText.force))
    .action(async (file, options) => (await import("./layout-import.js")).importLayout(file, options));
}

function show(written: string, options: SharedOptions & { json?: boolean }): void {
  const layouts = openLayouts(options);
  const code = written.trim().toUpperCase();
  const layout = layouts.procedure(code) ?? outputNamed(layouts, code);
  if (!layout) {
    throw new InputError(layoutCommandText.noLayout(quote(written)));
  }
  if (options.json) printJson(describeLayout(layout));
  else
    printRows([
      inspectionText.titleOf(layout.code, layout.name, layout.title),
      ...facts(layouts, layout),
      ...overlayNotes(layouts, layout),
      "",
      ITEM_HEADINGS,
      ...itemRows(layout.nodes),
      ...earlierLayouts(layout).flatMap(({ release = "", nodes }) => [
        "",
        layoutCommandText.earlier(release),
        ...itemRows(nodes),
      ]),
    ]);
}

function outputNamed(layouts: Layouts, code: string): OutputLayout | undefined {
  const layout = layouts.output(code);
  return layout?.code === code || layout?.outputCode === code ? layout : undefined;
}

function facts(layouts: Layouts, layout: ProcedureLayout | OutputLayout): Text[] {
  if (!("senders" in layout)) {
    return [
      layoutCommandText.outputFacts(layout.outputCode, term(layout.source), layout.class, term(layout.itemSource)),
    ];
  }
  if (!layouts.isSimulated(layout.code)) return [layoutCommandText.notSimulated(term(layout.source))];
  const outputs = new Set(declaredOutputs(layout).map((output) => output.layout.outputCode));
  return [
    layoutCommandText.fidelity(term(layout.fidelity), term(layout.source)),
    layoutCommandText.senders(terms(layout.senders), [...outputs].join(", ")),
  ];
}
