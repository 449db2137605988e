import type { Command } from "commander";
import { InputError } from "../errors/input-error.js";
import { declaredOutputs } from "../inspection/declarations.js";
import { describeLayout, ITEM_HEADINGS, itemRows } from "../inspection/layout-description.js";
import { overlayNotes } from "../inspection/overlay-notes.js";
import { quote } from "../wire/characters.js";
import { earlierLayouts } from "../wire/layout/earlier-tables.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { OutputLayout, ProcedureLayout } from "../wire/layout/model.js";
import { printJson, printRows } from "./columns.js";
import { openLayouts, type SharedOptions, sharedOption } from "./options.js";

export function register(program: Command): void {
  const layout = program.command("layout").description("work with the layouts of messages");
  layout
    .command("show")
    .description("show a layout as a table")
    .argument("<code>", "a procedure (MFR) or an output (SAS085, SAS0850, *SMFR)")
    .option("--json", "print it as JSON")
    .addOption(sharedOption.layouts())
    .action(show);
  layout
    .command("import")
    .description("turn an item table into a layout for --layouts")
    .argument("<file>", "CSV, TSV or xlsx, or - for standard input")
    .option("--code <code>", "what the table is for (MFR, SAS085, *SMFR), if its title or file name does not say")
    .option("--sheet <name>", "read only this sheet of a workbook")
    .option("--out <path>", "write to this .yaml file or overlay folder, not to standard output")
    .option("--force", "replace what --out already holds")
    .action(async (file, options) => (await import("./layout-import.js")).importLayout(file, options));
}

function show(written: string, options: SharedOptions & { json?: boolean }): void {
  const layouts = openLayouts(options);
  const code = written.trim().toUpperCase();
  const layout = layouts.procedure(code) ?? outputNamed(layouts, code);
  if (!layout) {
    throw new InputError(`There is no layout ${quote(written)}. \`naccs procedures\` lists procedures and outputs.`);
  }
  if (options.json) printJson(describeLayout(layout));
  else
    printRows([
      `${layout.code} ${layout.name} (${layout.title})`,
      ...facts(layouts, layout),
      ...overlayNotes(layouts, layout),
      "",
      ITEM_HEADINGS,
      ...itemRows(layout.nodes),
      ...earlierLayouts(layout).flatMap(({ release, nodes }) => [
        "",
        `The table of naccs-sim ${release}, which is still read:`,
        ...itemRows(nodes),
      ]),
    ]);
}

function outputNamed(layouts: Layouts, code: string): OutputLayout | undefined {
  const layout = layouts.output(code);
  return layout?.code === code || layout?.outputCode === code ? layout : undefined;
}

function facts(layouts: Layouts, layout: ProcedureLayout | OutputLayout): string[] {
  if (!("senders" in layout)) {
    return [
      `Output code: ${layout.outputCode} (${layout.source}). Class: ${layout.class}. Item table: ${layout.itemSource}.`,
    ];
  }
  if (!layouts.isSimulated(layout.code)) return [`Item table: ${layout.source}. The centre answers A0001 to it.`];
  const outputs = new Set(declaredOutputs(layout).map((output) => output.layout.outputCode));
  return [
    `Fidelity: ${layout.fidelity}. Item table: ${layout.source}. Item IDs of four characters are the project's.`,
    `Senders: ${layout.senders.join(", ")}. Outputs: ${[...outputs].join(", ")}.`,
  ];
}
