import { constraintsOf } from "../../src/inspection/layout-description.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import { type Item, REGISTRY_TABLES } from "../../src/wire/layout/model.js";
import { spanOf } from "../../src/wire/record.js";
import { itemTable } from "./layout-pages.js";
import { code, page, plain, section, sourced, table } from "./markdown.js";

export function resultCodesPage(layouts: Layouts): string {
  const codes = (kind: "checks" | "systemCodes"): string => {
    const rules = [...layouts.sharedRules(kind).values()].sort((one, other) => (one.code < other.code ? -1 : 1));
    const rows = rules.map((rule) => [sourced(rule.source, rule.code), sourced(rule.source), plain(rule.text)]);
    return table(["Code", "Source", "Meaning"], rows);
  };
  const { outputCode, nodes } = layouts.systemNotice;
  return page(
    "Result codes that no one procedure owns",
    "Success is `00000-0000-0000`. Each procedure's page has its own codes.",
    section("A slot of the result code", recordTable(layouts.record("resultSlot"))),
    section(
      "System-wide codes",
      codes("systemCodes"),
      `They come in the notice ${code(outputCode)}:`,
      itemTable(nodes),
    ),
    section(
      "Common checks",
      "Where NACCS's own code for a check is known, the procedure answers with that instead.",
      codes("checks"),
    ),
  );
}

export function headersPage(layouts: Layouts): string {
  return page(
    "Headers",
    "A header is the first line of a message, with nothing between its fields. Offsets count bytes from 0.",
    section("Input", recordTable(layouts.record("inputHeader"))),
    section("Output", recordTable(layouts.record("outputHeader"))),
  );
}

function recordTable(items: readonly Item[]): string {
  const rows = items.map((item) => [
    `${spanOf(items, item.key).start}`,
    `${item.width}`,
    code(item.key),
    item.name,
    item.attr,
    plain(constraintsOf(item).join("; ")),
  ]);
  return table(["Offset", "Width", "Key", "Name", "Attr", "Content"], rows);
}

export function codeTablesPage(layouts: Layouts): string {
  const sections = layouts.names("codes").map((name) => {
    const found = layouts.table(name);
    if (!found) return "";
    const { title, source, note = "", alsoAccepts, codes } = found;
    const columns = [...new Set(Object.values(codes).flatMap(Object.keys))];
    const rows = Object.entries(codes).map(([key, entry]) => [
      code(key),
      ...columns.map((column) => plain(entry[column] ?? "")),
    ]);
    return section(
      name,
      `${plain(title)}. Source: ${sourced(source)}. ${plain(note)}`.trim(),
      alsoAccepts ? `Any code that matches ${code(alsoAccepts)} is accepted too.` : "",
      table(["code", ...columns], rows),
    );
  });
  const own = REGISTRY_TABLES.map(code).join(", ");
  return page(
    "Code tables",
    `A registry can add to any table under \`codes\`. The tables ${own} are in the registry alone.`,
    ...sections,
  );
}
