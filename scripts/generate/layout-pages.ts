import { declaredOutputs, declaredRules, itemIdsOf } from "../../src/inspection/declarations.js";
import { itemRows } from "../../src/inspection/layout-description.js";
import { term, terms } from "../../src/language/catalogue/terms.js";
import { ITEM_HEADINGS } from "../../src/language/catalogue/wire/description.js";
import { asText, compose, joined, type Prose, phrase, type Text } from "../../src/language/text.js";
import { sampleNote } from "../../src/replay/samples/sample-note.js";
import { sampleOf, sampleYaml } from "../../src/replay/samples/sample-of.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import type { LayoutNode, OutputLayout, ProcedureLayout } from "../../src/wire/layout/model.js";
import { underEveryCode } from "../../src/wire/layout/output-codes.js";
import { code, page, plain, section, sourced, table } from "./markdown.js";
import { referenceText } from "./reference-text.js";

const NOTICE_ANCHOR = compose((language) => `#${referenceText.notice[language].toLowerCase()}`);

const LEGEND = referenceText.legend;
const OWN_ID_LENGTH = 4;

function itemId(id: string): Prose {
  return id && sourced(id.length === OWN_ID_LENGTH ? "project" : "published", plain(id));
}

export function itemTable(nodes: readonly LayoutNode[]): Text {
  const rows = itemRows(nodes).map(([no = "", id = "", key = "", ...rest]) => [
    no,
    itemId(asText(id).en),
    code(asText(key).en),
    ...rest.map(plain),
  ]);
  return table(ITEM_HEADINGS, rows);
}

function sampleSection(procedure: string): Prose {
  const sample = sampleOf(procedure);
  return sample
    ? section(referenceText.sample, sampleNote(sample), `\`\`\`yaml\n${sampleYaml(sample.message)}\`\`\``)
    : "";
}

export function procedurePage(layouts: Layouts, procedure: ProcedureLayout): Text {
  const { title, name, summary, area, system, fidelity, source, senders, choices, nodes, notice } = procedure;
  const rules = declaredRules(layouts, procedure).map((rule) => [
    sourced(rule.source, rule.code),
    joined(itemIdsOf(rule).map(itemId), ", "),
    rule.clause === "project" ? term(rule.clause) : plain(rule.clause),
    sourced(rule.source),
    plain(rule.text),
  ]);
  const outputs = declaredOutputs(procedure).map(({ layout, to, when }) => [
    phrase`[${code(layout.outputCode)}](${layout.code === notice?.code ? NOTICE_ANCHOR : `../outputs/${layout.code}.md`})`,
    ...[layout.name, to, when].map(plain),
    sourced(layout.source),
  ]);
  return page(
    referenceText.titleOf(procedure.code, name, title),
    plain(summary),
    table(
      [
        referenceText.area,
        referenceText.system,
        referenceText.fidelity,
        referenceText.itemTable,
        referenceText.senders,
      ],
      [[term(area), term(system), term(fidelity), sourced(source), terms(senders)]],
    ),
    LEGEND,
    section(
      referenceText.choices,
      joined(
        choices.map((choice) => phrase`- ${plain(choice)}`),
        "\n",
      ),
    ),
    sampleSection(procedure.code),
    section(referenceText.items, itemTable(nodes)),
    ...(procedure.earlier ?? []).map((earlier) =>
      section(referenceText.itemsIn(earlier.release), referenceText.stillRead, itemTable(earlier.nodes)),
    ),
    section(
      referenceText.resultCodes,
      table(
        [referenceText.code, referenceText.item, referenceText.clause, referenceText.source, referenceText.meaning],
        rules,
      ),
      referenceText.sharedApply,
    ),
    section(
      referenceText.outputs,
      table(
        [referenceText.code, referenceText.name, referenceText.to, referenceText.when, referenceText.source],
        outputs,
      ),
    ),
    notice
      ? section(referenceText.notice, referenceText.itemSource(sourced(notice.itemSource)), itemTable(notice.nodes))
      : "",
  );
}

export function outputPage(layout: OutputLayout, procedures: readonly ProcedureLayout[]): Text {
  const { name, title, itemSource, subject, note = "", nodes } = layout;
  const senders = procedures.flatMap((procedure) =>
    declaredOutputs(procedure)
      .filter((output) => output.layout === layout)
      .map(({ to, when }) => [`[${procedure.code}](../procedures/${procedure.code}.md)`, plain(to), plain(when)]),
  );
  const subjectKeys = subject.map(({ path }) => code(path)).join(", ");
  return page(
    referenceText.titleOf(layout.code, name, title),
    plain(note),
    table(
      [
        referenceText.outputCode,
        referenceText.sourceOfTheCode,
        referenceText.itemTable,
        referenceText.class,
        referenceText.subject,
      ],
      underEveryCode(layout).map(({ outputCode, source }) => [
        code(outputCode),
        sourced(source),
        sourced(itemSource),
        layout.class,
        subjectKeys,
      ]),
    ),
    LEGEND,
    section(referenceText.sentBy, table([referenceText.procedure, referenceText.to, referenceText.when], senders)),
    section(referenceText.items, itemTable(nodes)),
  );
}
