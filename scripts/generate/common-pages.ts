import { constraintsOf } from "../../src/inspection/layout-description.js";
import { descriptionText } from "../../src/language/catalogue/wire/description.js";
import { joined, sentences, type Text } from "../../src/language/text.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import { type Item, REGISTRY_TABLES } from "../../src/wire/layout/model.js";
import { spanOf } from "../../src/wire/record.js";
import { itemTable } from "./layout-pages.js";
import { code, page, plain, section, sourced, table } from "./markdown.js";
import { referenceText } from "./reference-text.js";

export function resultCodesPage(layouts: Layouts): Text {
  const codes = (kind: "checks" | "systemCodes"): Text => {
    const rules = [...layouts.sharedRules(kind).values()].sort((one, other) => (one.code < other.code ? -1 : 1));
    const rows = rules.map((rule) => [sourced(rule.source, rule.code), sourced(rule.source), plain(rule.text)]);
    return table([referenceText.code, referenceText.source, referenceText.meaning], rows);
  };
  const { outputCode, nodes } = layouts.systemNotice;
  return page(
    referenceText.sharedCodes,
    referenceText.success,
    section(referenceText.slot, recordTable(layouts.record("resultSlot"))),
    section(referenceText.systemCodes, codes("systemCodes"), referenceText.comeIn(code(outputCode)), itemTable(nodes)),
    section(referenceText.commonChecks, referenceText.ownCode, codes("checks")),
  );
}

export function headersPage(layouts: Layouts): Text {
  return page(
    referenceText.headers,
    referenceText.header,
    section(referenceText.input, recordTable(layouts.record("inputHeader"))),
    section(referenceText.output, recordTable(layouts.record("outputHeader"))),
  );
}

function recordTable(items: readonly Item[]): Text {
  const rows = items.map((item) => [
    `${spanOf(items, item.key).start}`,
    `${item.width}`,
    code(item.key),
    item.name,
    item.attr,
    plain(joined(constraintsOf(item), descriptionText.semicolon)),
  ]);
  return table(
    [
      referenceText.offset,
      referenceText.width,
      referenceText.key,
      referenceText.name,
      referenceText.attr,
      referenceText.content,
    ],
    rows,
  );
}

export function codeTablesPage(layouts: Layouts): Text {
  const sections = layouts.names("codes").map((name) => {
    const found = layouts.table(name);
    if (!found) return "";
    const { title, source, note = "", alsoAccepts, codes } = found;
    const properties = new Set(Object.values(codes).flatMap(Object.keys));
    const columns = [...properties].filter((property) => property !== "name" && property !== "nameJa");
    const rows = Object.entries(codes).map(([key, entry]) => [
      code(key),
      plain({ en: entry.name, ja: entry.nameJa ?? entry.name }),
      ...columns.map((column) => plain(entry[column] ?? "")),
    ]);
    return section(
      name,
      sentences(referenceText.tableSource(plain(title), sourced(source)), plain(note)),
      alsoAccepts ? referenceText.alsoAccepts(code(alsoAccepts)) : "",
      table([referenceText.code, referenceText.name, ...columns.map(code)], rows),
    );
  });
  const own = REGISTRY_TABLES.map(code).join(", ");
  return page(referenceText.codeTables, referenceText.registryAdds(own), ...sections);
}
