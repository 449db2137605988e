import { type Context, Hono } from "hono";
import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import { viewFrame } from "../../inspection/frame-view.js";
import { httpText } from "../../language/catalogue/http.js";
import type { Output } from "../../store/centre/outputs.js";
import { problem } from "../../transports/http/problem.js";
import { queryOf } from "../../transports/http/request.js";
import { isCsv } from "../../wire/csv.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { resultBadge, time } from "../entry.js";
import { journalPath } from "../journal/view.js";
import { type ConsoleParts, facts, type Html, japanese, messagePath, page } from "../page.js";
import { csvTables } from "./csv-tables.js";
import { diagnose } from "./diagnosis.js";
import { display, itemTables } from "./item-table.js";
import { deliveryOf, downloadPath, emailTable, outputTable, recipientOf } from "./outputs.js";
import { visible } from "./raw.js";
import { referenceLinks } from "./references.js";
import { verdict } from "./verdict.js";

const REFERENCES_SHOWN = 40;

const NO_MESSAGE = html`<p class="notice">The clock started this work, so there is no message.</p>`;

export function messagePages({ centre }: ConsoleParts): Hono {
  return new Hono()
    .get("/journal/:id", (context) => context.html(messagePage(centre, context)))
    .get("/journal/:id/outputs/:output", (context) => context.html(outputPage(centre, context)))
    .get("/journal/:id/outputs/:output/bytes", (context) => {
      const { id, outputCode, emailAddress, bytes } = outputOf(centre, context);
      return context.body(new Uint8Array(bytes), 200, {
        "Content-Type": "application/octet-stream",
        "Content-Disposition": `attachment; filename="${id}-${outputCode.replace(/\W/g, "")}.${emailAddress ? "eml" : "txt"}"`,
      });
    });
}

function messagePage(centre: Centre, context: Context): Html {
  const { layouts, store } = centre;
  const id = context.req.param("id");
  const entry = store.journal.find({ id: Number(id) });
  if (!entry) throw problem(404, httpText.noEntryPage(id));
  const outputs = store.outputs.answering(entry.id);
  const emails = store.outputs.emailsOfEntry(entry.id);
  const { view, problems } = diagnose(centre, entry, outputs[0]);
  const { sender, procedure } = entry;
  const layout = layouts.procedure(procedure);
  const about = {
    User: sender && html`<a class="mono" href="${journalPath({ sender })}">${sender}</a>`,
    "Received (JST)": time(entry.receivedAt),
    Origin: japanese(visible(entry.origin)),
    Outputs: html`<a href="#outputs">${outputs.length} sent</a>`,
    Concerns: store.journalReferences.countOfEntry(entry.id) > 0 && referenceLinks(store, entry.id, REFERENCES_SHOWN),
  };

  const body = html`<p class="trail"><a href="/">Journal</a> / #${entry.id}</p>
    <div class="heading">
      <h1 class="titled">${titleOf(procedure, layout)} ${resultBadge(entry)}</h1>
      ${view?.frame.layout && html`<a class="button primary" href="/send?from=${entry.id}">Edit and resend</a>`}
    </div>
    ${facts(about)}
    ${!view && NO_MESSAGE}
    <div class="${entry.accepted ? "warn" : "bad"}">
      ${verdict(entry, problems)}
      ${view && itemTables(view, problems, queryOf(context, display))}
    </div>
    <h2 id="outputs">Outputs</h2>
    ${outputTable(centre, outputs)}
    ${emails.length > 0 ? html`<h2>E-mail</h2>${emailTable(emails)}` : ""}`;
  return page({ title: `#${entry.id} ${procedure} ${entry.resultCode}`, section: "/", body });
}

function outputPage(centre: Centre, context: Context): Html {
  const { layouts, registry } = centre;
  const output = outputOf(centre, context);
  const { journalId, outputCode, bytes } = output;
  const views = readFrames(layouts, bytes).map((frame) => viewFrame(layouts, registry, frame));
  const [layout, shown] = [layouts.output(outputCode), queryOf(context, display)];

  const body = html`<p class="trail"><a href="/">Journal</a> / <a href="${messagePath(journalId)}">#${journalId}</a> / ${outputCode}</p>
    <div class="heading">
      <h1 class="titled">${titleOf(outputCode, layout)}</h1>
      <a class="button" href="${downloadPath(output)}">Download</a>
    </div>
    ${facts({ Recipient: recipientOf(output), Delivery: deliveryOf(output) })}
    ${views.map((view) => (isCsv(layout) ? csvTables(layout, view, bytes, shown) : itemTables(view, [], shown)))}`;
  return page({ title: `${outputCode} to ${output.recipient}`, section: "/", body });
}

function outputOf({ store }: Centre, { req }: Context): Output {
  const [entry, id] = [req.param("id"), req.param("output")];
  const output = store.outputs.find({ id: Number(id) });
  if (output?.journalId !== Number(entry)) throw problem(404, httpText.noOutputOfEntry(entry, id));
  return output;
}

function titleOf(code: string, layout: { title: string; name: string } | undefined): Html {
  if (!layout) return html`<span>${visible(code)} Unknown layout</span>`;
  return html`<span>${code} ${layout.title}</span> <span class="muted">${japanese(layout.name)}</span>`;
}
