import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { prose, readReason, resultBadge, time } from "../entry.js";
import { referenceLinks } from "../message/references.js";
import { badge, emptyState, type Html, messagePath } from "../page.js";
import type { JournalPage } from "./view.js";

const REFERENCES_SHOWN = 2;

export const NO_TRAFFIC = emptyState(
  "No messages yet",
  html`<p>Each message appears here as the centre answers it.</p>
    <p>Drop a file into the spool's <code>inbox</code>, post one to <code>/messages</code>, or write one here.</p>
    <p><a class="button primary" href="/send">Write a message</a></p>`,
);

export const NO_MATCH = emptyState(
  "No message matches",
  html`<p>Each filter takes a whole code or number. A B/L number starts with its carrier's code.</p>
    <p><a href="/">Show every message</a></p>`,
);

export function listing(centre: Centre, { entries, newer, older }: JournalPage): Html {
  return html`<div class="card flush"><table class="journal">
    <thead><tr>
      <th scope="col">Message</th><th scope="col">Result</th><th scope="col">User</th>
      <th scope="col">Concerns</th><th scope="col">Received (JST)</th>
    </tr></thead>
    <tbody>${entries.map((entry) => row(centre, entry))}</tbody>
  </table></div>
  <nav class="pager" aria-label="Pages">
    ${newer && html`<a class="button" rel="prev" href="${newer}">← Newer</a>`}
    ${older && html`<a class="button" rel="next" href="${older}">Older →</a>`}
  </nav>`;
}

function row({ layouts, store }: Centre, entry: JournalEntry): Html {
  const { id, procedure, sender, reasons, fault } = entry;
  return html`<tr>
    <td>
      <a class="entry-link" href="${messagePath(id)}"><span class="muted">#${id}</span> <b>${procedure || "—"}</b></a>
      <span class="muted">${layouts.procedure(procedure)?.title}</span>
    </td>
    <td>
      ${resultBadge(entry)} ${fault && badge("warn", `Injected fault: ${fault}`)} ${entry.scripted && badge("warn", "Scripted")}
      ${reasons[0] && html`<div class="reason">${entry.failedUnits[0]?.number} ${prose(readReason(reasons[0]).text)}</div>`}
    </td>
    <td class="mono">${sender || "—"}</td>
    <td>${referenceLinks(store, id, REFERENCES_SHOWN)}</td>
    <td class="muted">${time(entry.receivedAt)}</td>
  </tr>`;
}
