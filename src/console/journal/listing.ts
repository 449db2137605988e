import type { Centre } from "../../centre/centre.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText } from "../../language/catalogue/console/journal.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { chiefReason, resultBadges } from "../entry.js";
import { type Html, html } from "../markup.js";
import { referenceLinks } from "../message/references.js";
import { messagePath, pathWith } from "../paths.js";
import { emptyState, headings, nameOf, pager, prose, time } from "../pieces.js";
import type { Paged } from "./paging.js";
import { type Filters, journalPath } from "./view.js";

const REFERENCES_SHOWN = 2;

const NO_TRAFFIC = emptyState(
  journalText.noTraffic,
  journalText.appearsHere,
  prose(journalText.waysIn),
  html`<form class="actions" method="post" action="/console/demo">
    <button class="primary">${journalText.loadDemo}</button><a class="button" href="/send">${journalText.write}</a>
  </form>`,
);

/** What stands in place of a list with no entries. */
export function nothingFor({ store }: Centre, { reference }: Filters): Html {
  if (store.journal.isEmpty) return NO_TRAFFIC;
  return emptyState(
    journalText.noMatch,
    journalText.wholeCodes,
    reference && html`<a href="${pathWith("/cargo", { find: reference })}">${journalText.findPart(reference)}</a>`,
    html`<a href="/">${journalText.showAll}</a>`,
  );
}

export function listing(centre: Centre, filters: Filters, { rows, newer, older }: Paged<JournalEntry>): Html {
  const [back, on] = [newer, older].map((edge) => edge && journalPath({ ...filters, ...edge }));
  return html`<div class="card flush"><table class="journal">
    ${headings("message", "result", "user", "concerns", "received")}
    <tbody>${rows.map((entry) => row(centre, entry, filters))}</tbody>
  </table></div>
  ${pager(frameText.pages, [frameText.newer, back], [frameText.older, on])}`;
}

function row({ layouts, store }: Centre, entry: JournalEntry, { reference }: Filters): Html {
  const { id, procedure, sender } = entry;
  return html`<tr>
    <td>
      <a class="entry-link" href="${messagePath(id)}"><span class="muted">#${id}</span> <b>${procedure || "—"}</b></a>
      <span class="muted">${nameOf(layouts.procedure(procedure))}</span>
    </td>
    <td>${resultBadges(entry)}${chiefReason(entry, reference)}</td>
    <td class="mono">${sender || "—"}</td>
    <td>${referenceLinks(store, id, REFERENCES_SHOWN)}</td>
    <td class="muted">${time(entry.receivedAt)}</td>
  </tr>`;
}
