import { listedTexts } from "../../inspection/explanation.js";
import type { LineView } from "../../inspection/frame-view.js";
import { constraintsOf } from "../../inspection/layout-description.js";
import { attributeText, sourceText, verdictText } from "../../language/catalogue/console/message.js";
import { descriptionText } from "../../language/catalogue/wire/description.js";
import { joined } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { labelOf } from "../../wire/layout/lines.js";
import type { Item } from "../../wire/layout/model.js";
import { type Html, html, type Part } from "../markup.js";
import { japanese, prose, series } from "../pieces.js";
import type { Problem } from "./diagnosis.js";
import { fieldAnchor, lineAnchor } from "./item-table.js";
import { visible } from "./raw.js";

const PLACES_SHOWN = 3;

/** Each result code with its remedy, and a way to the item that it points at. */
export function verdict({ accepted, fault, scripted }: JournalEntry, problems: readonly Problem[]): Html {
  const staged = (text: Part, card: string): Html =>
    html`<p class="notice warn">${text} <a href="/controls#${card}">${verdictText.seeControls}</a></p>`;
  return html`${fault && staged(verdictText.injected(html`<b>${fault}</b>`), "faults")}
    ${scripted && staged(verdictText.scripted, "stubs")}
    ${problems.map((problem) => explain(problem, accepted && problem.unit === undefined ? "warn" : "bad"))}`;
}

function explain({ code, text, unit, explanation, fields, lines }: Problem, tone: string): Html {
  const [rule] = explanation?.rules ?? [];
  const clause = rule && rule.clause !== "project" && verdictText.clause(rule.clause);
  const source = explanation ? rule && sourceText[rule.source] : verdictText.noSlot;
  const fieldLink = (key: string): Html => html`<a href="#${fieldAnchor(key)}">${verdictText.headerField(key)}</a>`;
  return html`<section class="notice problem ${tone}">
    <h2><code class="slot">${explanation?.slot ?? code}</code> <span>${prose(text)}</span></h2>
    ${explanation && listedTexts(explanation).map((words) => html`<p class="listed" lang="ja">${words}</p>`)}
    ${unit && html`<p>${verdictText.unitFailed(html`<code>${unit}</code>`)}</p>`}
    ${fields.map((key) => html`<p>${verdictText.aboutField(fieldLink(key))}</p>`)}
    ${lines.slice(0, PLACES_SHOWN).map((line) => place(line, unit === undefined))}
    ${lines.length > PLACES_SHOWN && html`<p>${verdictText.moreLines(lines.length - PLACES_SHOWN)}</p>`}
    <p class="muted"><small>${series([source, clause], " · ")}</small></p>
  </section>`;
}

function place({ line, slot, value }: LineView, isDefective: boolean): Html {
  const number = verdictText.line(line);
  const name = slot ? verdictText.named<Part>(number, japanese(slot.item.name), labelOf(slot)) : number;
  const link = html`<a href="#${lineAnchor(line)}">${name}</a>`;
  const held = value && html`<code class="held" lang="ja">${visible(value)}</code>`;
  return html`<p>${held ? verdictText.holds(link, held) : verdictText.isBlank(link)} ${isDefective && slot && expectation(slot.item)}</p>`;
}

function expectation(item: Item): Html {
  const rules = [verdictText.size(item.width, attributeText[item.attr]), ...constraintsOf(item)];
  return html`<span class="muted">${verdictText.takes(joined(rules, descriptionText.semicolon))}</span>`;
}
