import { declaredRules } from "../../src/inspection/declarations.js";
import { term } from "../../src/language/catalogue/terms.js";
import type { Prose, Text } from "../../src/language/text.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { OutputLayout, ProcedureLayout, Source } from "../../src/wire/layout/model.js";
import { codeTablesPage, headersPage, resultCodesPage } from "./common-pages.js";
import { outputPage, procedurePage } from "./layout-pages.js";
import { page, plain, section, sourced, table } from "./markdown.js";
import { paperTopicsPage } from "./paper-page.js";
import { referenceText } from "./reference-text.js";

const SOURCES: readonly Source[] = ["published", "observed", "project"];

const LEGEND = referenceText.sourceLegend;

/** The pages of the reference, by their paths below its folder. */
export function generateReference(layouts: Layouts): [path: string, text: Text][] {
  const procedures = layouts.allProcedures();
  const outputs = layouts.names("outputs").flatMap((code) => layouts.output(code) ?? []);
  return [
    ["README.md", indexPage(layouts, procedures, outputs)],
    ["result-codes.md", resultCodesPage(layouts)],
    ["headers.md", headersPage(layouts)],
    ["code-tables.md", codeTablesPage(layouts)],
    ["design-paper.md", paperTopicsPage(layouts)],
    ...procedures.map((one): [string, Text] => [`procedures/${one.code}.md`, procedurePage(layouts, one)]),
    ...outputs.map((one): [string, Text] => [`outputs/${one.code}.md`, outputPage(one, procedures)]),
  ];
}

function indexPage(layouts: Layouts, procedures: readonly ProcedureLayout[], outputs: readonly OutputLayout[]): Text {
  const headings = [
    referenceText.procedure,
    referenceText.name,
    referenceText.title,
    referenceText.fidelity,
    referenceText.itemTable,
    referenceText.publishedCodes,
    referenceText.observedCodes,
    referenceText.projectCodes,
  ];
  const areas = [...new Set(procedures.map(({ area }) => area))].sort().map((area) => {
    const rows = procedures.filter((one) => one.area === area).map((one) => coverageRow(layouts, one));
    return section(referenceText.areaNamed(term(area)), table(headings, rows));
  });
  const outputRows = outputs.map(({ code, name, title, source, itemSource }) => [
    `[${code}](outputs/${code}.md)`,
    plain(name),
    plain(title),
    sourced(source),
    sourced(itemSource),
  ]);
  return page(
    referenceText.reference,
    referenceText.introduction,
    section(referenceText.sources, LEGEND),
    ...areas,
    section(
      referenceText.outputs,
      table(
        [referenceText.output, referenceText.name, referenceText.title, referenceText.code, referenceText.itemTable],
        outputRows,
      ),
    ),
  );
}

function coverageRow(layouts: Layouts, procedure: ProcedureLayout): Prose[] {
  const { code, name, title, fidelity, source } = procedure;
  const rules = declaredRules(layouts, procedure);
  const counts = SOURCES.map(
    (kind) => new Set(rules.filter((rule) => rule.source === kind).map((rule) => rule.code)).size,
  );
  return [
    `[${code}](procedures/${code}.md)`,
    plain(name),
    plain(title),
    term(fidelity),
    sourced(source),
    ...counts.map(String),
  ];
}
