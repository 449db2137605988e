import { declaredOutputs, declaredRules, itemIdsOf } from "../../src/inspection/declarations.js";
import { ITEM_HEADINGS, itemRows } from "../../src/inspection/layout-description.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { LayoutNode, OutputLayout, ProcedureLayout } from "../../src/wire/layout/model.js";
import { underEveryCode } from "../../src/wire/layout/output-codes.js";
import { code, page, plain, section, sourced, table } from "./markdown.js";

const LEGEND = "[How to read this page](../README.md#sources)";
const OWN_ID_LENGTH = 4;

function itemId(id: string): string {
  return id && sourced(id.length === OWN_ID_LENGTH ? "project" : "published", plain(id));
}

export function itemTable(nodes: readonly LayoutNode[]): string {
  const rows = itemRows(nodes).map(([no = "", id = "", key = "", ...rest]) => [
    no,
    itemId(id),
    code(key),
    ...rest.map(plain),
  ]);
  return table(ITEM_HEADINGS, rows);
}

export function procedurePage(layouts: Layouts, procedure: ProcedureLayout): string {
  const { title, name, summary, area, system, fidelity, source, senders, choices, nodes, notice } = procedure;
  const rules = declaredRules(layouts, procedure).map((rule) => [
    sourced(rule.source, rule.code),
    itemIdsOf(rule).map(itemId).join(", "),
    plain(rule.clause),
    sourced(rule.source),
    plain(rule.text),
  ]);
  const outputs = declaredOutputs(procedure).map(({ layout, to, when }) => [
    `[${code(layout.outputCode)}](${layout.code === notice?.code ? "#notice" : `../outputs/${layout.code}.md`})`,
    ...[layout.name, to, when].map(plain),
    sourced(layout.source),
  ]);
  return page(
    `${procedure.code} ${name}: ${title}`,
    plain(summary),
    table(
      ["Area", "System", "Fidelity", "Item table", "Senders"],
      [[area, system, fidelity, sourced(source), senders.join(", ")]],
    ),
    LEGEND,
    section("Choices", choices.map((choice) => `- ${plain(choice)}`).join("\n")),
    section("Items", itemTable(nodes)),
    ...(procedure.earlier ?? []).map((earlier) =>
      section(
        `Items in ${earlier.release}`,
        "A message in this table is still read, except in strict mode.",
        itemTable(earlier.nodes),
      ),
    ),
    section(
      "Result codes",
      table(["Code", "Item", "Clause", "Source", "Meaning"], rules),
      "The [system-wide codes and common checks](../result-codes.md) apply too.",
    ),
    section("Outputs", table(["Code", "Name", "To", "When", "Source"], outputs)),
    notice ? section("Notice", `Item table: ${sourced(notice.itemSource)}.`, itemTable(notice.nodes)) : "",
  );
}

export function outputPage(layout: OutputLayout, procedures: readonly ProcedureLayout[]): string {
  const { name, title, itemSource, subject, note = "", nodes } = layout;
  const senders = procedures.flatMap((procedure) =>
    declaredOutputs(procedure)
      .filter((output) => output.layout === layout)
      .map(({ to, when }) => [`[${procedure.code}](../procedures/${procedure.code}.md)`, plain(to), plain(when)]),
  );
  const subjectKeys = subject.map(({ path }) => code(path)).join(", ");
  return page(
    `${layout.code} ${name}: ${title}`,
    plain(note),
    table(
      ["Output code", "Source of the code", "Item table", "Class", "Subject"],
      underEveryCode(layout).map(({ outputCode, source }) => [
        code(outputCode),
        sourced(source),
        sourced(itemSource),
        layout.class,
        subjectKeys,
      ]),
    ),
    LEGEND,
    section("Sent by", table(["Procedure", "To", "When"], senders)),
    section("Items", itemTable(nodes)),
  );
}
