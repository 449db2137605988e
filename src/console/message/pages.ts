import type { Centre } from "../../centre/centre.js";
import { CLOCK_ORIGIN, OFFICER_ORIGIN } from "../../centre/exchange.js";
import { type FrameView, viewFrame } from "../../inspection/frame-view.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { entryText } from "../../language/catalogue/console/journal.js";
import { labelText } from "../../language/catalogue/console/labels.js";
import { messageText } from "../../language/catalogue/console/message.js";
import type { Text } from "../../language/text.js";
import { textFor } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import type { Output } from "../../store/centre/outputs.js";
import { isCsv } from "../../wire/csv.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { outcomeOf, resultBadges } from "../entry.js";
import { journalPath } from "../journal/view.js";
import { type Html, html, type Part } from "../markup.js";
import type { Page } from "../page.js";
import { downloadPath, messagePath, outputPath } from "../paths.js";
import { badge, facts, fullNameOf, pager, prose, type Titled, time } from "../pieces.js";
import { followUpOf } from "../send/follow-up.js";
import { csvTables } from "./csv-tables.js";
import { diagnose } from "./diagnosis.js";
import { type Display, itemTables } from "./item-table.js";
import { deliveryOf, emailTable, outputTable, recipientOf } from "./outputs.js";
import { visible } from "./raw.js";
import { referenceLinks } from "./references.js";
import { verdict } from "./verdict.js";

const REFERENCES_SHOWN = 40;
const ORIGINS = { [CLOCK_ORIGIN]: messageText.fromClock, [OFFICER_ORIGIN]: messageText.fromOfficer };

export function messagePage(centre: Centre, entry: JournalEntry, shown: Display): Page {
  const { layouts, store } = centre;
  const { id, sender, procedure, origin } = entry;
  const [outputs, emails] = [store.outputs.answering(id), store.outputs.emailsOfEntry(id)];
  const { view, problems } = diagnose(centre, entry, outputs[0]);
  const [previous] = store.journal.list({ before: id, newestFirst: true, limit: 1 });
  const [next] = store.journal.list({ after: id, limit: 1 });

  const body = html`${trail(`#${id}`, previous && messagePath(previous.id), next && messagePath(next.id))}
    <div class="heading">
      <h1 class="titled">${titleOf(procedure, layouts.procedure(procedure))} ${resultBadges(entry)}</h1>
      <div class="actions">
        ${outputs.map((output) => followUpButton(layouts, output))}
        ${view?.frame.layout && html`<a class="button primary" href="/send?from=${id}">${messageText.resend}</a>`}
      </div>
    </div>
    ${facts({
      user: sender && html`<a class="mono" href="${journalPath({ sender })}">${sender}</a>`,
      received: time(entry.receivedAt),
      origin: textFor(ORIGINS, origin) ?? html`<span lang="ja" translate="no">${visible(origin)}</span>`,
      outputs: html`<a href="#outputs">${messageText.sent(outputs.length)}</a>`,
      concerns: store.journalReferences.countOfEntry(id) > 0 && referenceLinks(store, id, REFERENCES_SHOWN),
    })}
    ${view ? tableNote(procedure, view) : note(messageText.noMessage)}
    <div class="${outcomeOf(entry).tone}">
      ${verdict(entry, problems)}
      ${view && itemTables(view, problems, shown)}
    </div>
    <h2 id="outputs">${labelText.outputs}</h2>
    ${outputTable(layouts, outputs)}
    ${emails.length > 0 && html`<h2>${messageText.email}</h2>${emailTable(emails)}`}`;
  return { title: `#${id} ${procedure} ${entry.resultCode}`, section: "/", body };
}

export function outputPage({ layouts, registry, store }: Centre, output: Output, shown: Display): Page {
  const { id, journalId, outputCode, recipient, bytes } = output;
  const views = readFrames(layouts, bytes).map((frame) => viewFrame(layouts, registry, frame));
  const layout = layouts.output(outputCode);
  const siblings = store.outputs.ofEntry(journalId);
  const [previous, next] = [siblings.findLast((other) => other.id < id), siblings.find((other) => other.id > id)];
  const path = html`<a href="${messagePath(journalId)}">#${journalId}</a> / ${outputCode}`;

  const body = html`${trail(path, previous && outputPath(previous), next && outputPath(next))}
    <div class="heading">
      <h1 class="titled">${titleOf(outputCode, layout)}
        ${store.journal.get({ id: journalId }).scripted && badge("warn", entryText.scripted)}</h1>
      <div class="actions">
        ${followUpButton(layouts, output)}<a class="button" href="${downloadPath(output)}">${frameText.download}</a>
      </div>
    </div>
    ${facts({ recipient: recipientOf(output), delivery: deliveryOf(output) })}
    ${views[0] && tableNote(outputCode, views[0])}
    ${views.map((view) => (isCsv(layout) ? csvTables(layout, view, bytes, shown) : itemTables(view, [], shown)))}`;
  return { title: messageText.outputTo(outputCode, recipient), section: "/", body };
}

function trail(path: Part, previous: string | undefined, next: string | undefined): Html {
  return html`<div class="trail">
    <span><a href="/">${frameText.journal}</a> / ${path}</span>
    ${pager(messageText.neighbours, [frameText.previous, previous], [frameText.next, next])}
  </div>`;
}

function titleOf(code: string, layout: Titled | undefined): Html {
  return html`<span>${visible(code)} ${fullNameOf(layout) ?? html`<span class="muted">${messageText.noLayout}</span>`}</span>`;
}

const note = (text: Text): Html => html`<p class="notice">${prose(text)}</p>`;

/** Says so where the lines are not shown by today's item table. */
function tableNote(code: string, { frame: { layout, body } }: FrameView): Part {
  if (!layout) return body.length > 0 && note(messageText.byLine(visible(code)));
  return "release" in layout && layout.release && note(messageText.earlierTable(code, layout.release));
}

function followUpButton(layouts: Layouts, output: Output): Part {
  const code = followUpOf(layouts, output)?.code;
  return code && html`<a class="button primary" href="/send?recalled=${output.id}">${messageText.followUp(code)}</a>`;
}
