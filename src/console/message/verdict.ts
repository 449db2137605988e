import { html } from "hono/html";
import { listedTexts } from "../../inspection/explanation.js";
import type { LineView } from "../../inspection/frame-view.js";
import { constraintsOf } from "../../inspection/layout-description.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { labelOf } from "../../wire/layout/lines.js";
import type { Item, Rule } from "../../wire/layout/model.js";
import { prose } from "../entry.js";
import { type Html, japanese } from "../page.js";
import type { Problem } from "./diagnosis.js";
import { fieldAnchor, lineAnchor } from "./item-table.js";
import { visible } from "./raw.js";

const PLACES_SHOWN = 3;

const ATTRIBUTES: Readonly<Record<Item["attr"], string>> = {
  n: "digits",
  an: "capitals, digits and signs",
  sn: "half-width text",
  j: "half-width or Japanese text",
};

const SOURCES: Readonly<Record<Rule["source"], string>> = {
  published: "NACCS publishes this code",
  observed: "Observed in a third party's software",
  project: "This code is naccs-sim's own: the real centre's may differ",
  user: "Set by your layouts",
};

/** Each result code with its remedy, and a way to the item that it points at. */
export function verdict({ accepted, fault, scripted }: JournalEntry, problems: readonly Problem[]): Html {
  const injected = html`<p class="notice warn">The fault <b>${fault}</b> was injected for this message. See <a href="/controls">Controls</a>.</p>`;
  const stubbed = html`<p class="notice warn">This answer is scripted: a stub gave it, and no procedure ran.</p>`;
  return html`${fault && injected}${scripted && stubbed}${problems.map((problem) => explain(problem, accepted ? "warn" : "bad"))}`;
}

function explain({ code, text, unit, explanation, fields, lines }: Problem, tone: string): Html {
  const [rule] = explanation?.rules ?? [];
  const clause = rule && rule.clause !== "project" && ` · Specification: ${rule.clause}`;
  const source = explanation
    ? rule && SOURCES[rule.source]
    : unit === undefined && "The reply's result code has no slot left for this one";
  return html`<section class="notice problem ${tone}">
    <h2><code class="slot">${explanation?.slot ?? code}</code> <span>${prose(text)}</span></h2>
    ${explanation && listedTexts(explanation).map((words) => html`<p lang="ja">${words}</p>`)}
    ${unit && html`<p>The message was accepted, but its unit <code>${unit}</code> failed.</p>`}
    ${fields.map((key) => html`<p>It is about <a href="#${fieldAnchor(key)}">the header field ${key}</a>.</p>`)}
    ${lines.slice(0, PLACES_SHOWN).map(place)}
    ${lines.length > PLACES_SHOWN && html`<p>${lines.length - PLACES_SHOWN} more lines are marked below.</p>`}
    <p class="muted"><small>${source}${clause && japanese(clause)}</small></p>
  </section>`;
}

function place({ line, slot, value }: LineView): Html {
  const name = slot && html`, ${japanese(slot.item.name)} (${labelOf(slot)})`;
  const holds = value ? html`holds <code class="held" lang="ja">${visible(value)}</code>` : "is blank";
  return html`<p><a href="#${lineAnchor(line)}">Line ${line}${name}</a> ${holds}. ${slot && expectation(slot.item)}</p>`;
}

function expectation(item: Item): Html {
  const size = `${item.width} ${item.width === 1 ? "byte" : "bytes"} of ${ATTRIBUTES[item.attr]}`;
  return html`<span class="muted">It takes ${[size, ...constraintsOf(item).map(({ en }) => en)].join("; ").replace(/\.?$/, ".")}</span>`;
}
