import { declaredRules } from "../../src/inspection/declarations.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { OutputLayout, ProcedureLayout, Source } from "../../src/wire/layout/model.js";
import { codeTablesPage, headersPage, resultCodesPage } from "./common-pages.js";
import { outputPage, procedurePage } from "./layout-pages.js";
import { page, plain, section, sourced, table } from "./markdown.js";
import { paperTopicsPage } from "./paper-topics.js";

const SOURCES: readonly Source[] = ["published", "observed", "project"];

const LEGEND = `| Source | Meaning |
| --- | --- |
| **published** | NACCS has published it |
| *observed* | It was seen in a third party's software |
| project | It is our choice. Our result codes count from 9001, and our output codes have \`ZZ\` in them |

Result codes and item IDs are set in the same three styles. An item ID of three characters is NACCS's, though
sometimes published only for the same item in a sibling procedure; one of four characters is ours. The clause
\`project\` marks a rule for which no clause is cited. An item that is required \`if\` has its condition under Content.

| Fidelity | Meaning |
| --- | --- |
| specified | Built from the procedure's full specification |
| described | Built from a guide or paper that outlines it |
| supporting | Only mentioned in the sources; the part that other procedures see is built |`;

/** The pages of the reference, by their paths below its folder. */
export function generateReference(layouts: Layouts): [path: string, text: string][] {
  const procedures = layouts.allProcedures();
  const outputs = layouts.names("outputs").flatMap((code) => layouts.output(code) ?? []);
  return [
    ["README.md", indexPage(layouts, procedures, outputs)],
    ["result-codes.md", resultCodesPage(layouts)],
    ["headers.md", headersPage(layouts)],
    ["design-paper.md", paperTopicsPage(layouts)],
    ["code-tables.md", codeTablesPage(layouts)],
    ...procedures.map((one): [string, string] => [`procedures/${one.code}.md`, procedurePage(layouts, one)]),
    ...outputs.map((one): [string, string] => [`outputs/${one.code}.md`, outputPage(one, procedures)]),
  ];
}

function indexPage(layouts: Layouts, procedures: readonly ProcedureLayout[], outputs: readonly OutputLayout[]): string {
  const headings = [
    "Procedure",
    "Name",
    "Title",
    "Fidelity",
    "Item table",
    "Published codes",
    "Observed codes",
    "Project codes",
  ];
  const areas = [...new Set(procedures.map(({ area }) => area))].sort().map((area) => {
    const rows = procedures.filter((one) => one.area === area).map((one) => coverageRow(layouts, one));
    return section(`Area: ${area}`, table(headings, rows));
  });
  const outputRows = outputs.map(({ code, name, title, source, itemSource }) => [
    `[${code}](outputs/${code}.md)`,
    plain(name),
    plain(title),
    sourced(source),
    sourced(itemSource),
  ]);
  return page(
    "Reference",
    "Every procedure and output that naccs-sim knows, and where each fact comes from. All of them share the\n" +
      "[headers](headers.md), some [result codes](result-codes.md) and the [code tables](code-tables.md).\n" +
      "One page follows the [topics of the design paper](design-paper.md).",
    section("Sources", LEGEND),
    ...areas,
    section("Outputs", table(["Output", "Name", "Title", "Code", "Item table"], outputRows)),
  );
}

function coverageRow(layouts: Layouts, procedure: ProcedureLayout): string[] {
  const { code, name, title, fidelity, source } = procedure;
  const rules = declaredRules(layouts, procedure);
  const counts = SOURCES.map(
    (kind) => new Set(rules.filter((rule) => rule.source === kind).map((rule) => rule.code)).size,
  );
  return [
    `[${code}](procedures/${code}.md)`,
    plain(name),
    plain(title),
    fidelity,
    sourced(source),
    ...counts.map(String),
  ];
}
