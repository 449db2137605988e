import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { prose, readReason, resultBadge } from "../entry.js";
import { type Html, japanese, messagePath } from "../page.js";
import { cargoPath } from "./links.js";
import { section } from "./pieces.js";
import type { View } from "./view.js";
import { when } from "./words.js";

const PAGE_SIZE = 15;

/** The messages that touched a number, newest first. */
export function timeline(centre: Centre, view: View): Html | "" {
  const { number: reference, before, after } = view;
  const { journal } = centre.store;
  const entries = journal
    .list({ reference, before, after, limit: PAGE_SIZE, newestFirst: after === undefined })
    .sort((one, other) => other.id - one.id);

  const link = (label: string, range: Pick<View, "before" | "after">): Html => {
    const path = cargoPath(reference, { ...view, before: undefined, after: undefined, ...range });
    return html`<a class="button" href="${path}#timeline">${label}</a>`;
  };
  const step = (label: string, range: Pick<View, "before" | "after">): Html | false =>
    journal.list({ reference, ...range, limit: 1 }).length > 0 && link(label, range);
  const steps =
    entries.length > 0
      ? [step("Newer", { after: entries[0]?.id }), step("Older", { before: entries.at(-1)?.id })].filter(Boolean)
      : [link("Show the newest", {})];

  return section(
    "Timeline",
    steps.length > 0 && html`<nav class="cargo-pager" aria-label="Pages of the timeline">${steps}</nav>`,
    html`<ol class="cargo-timeline">${entries.map((entry) => event(centre, entry))}</ol>`,
    html`<a href="/?reference=${encodeURIComponent(reference)}">Filter these in the journal</a>`,
  );
}

function event({ layouts }: Centre, entry: JournalEntry): Html {
  const {
    id,
    procedure,
    accepted,
    reasons: [reason],
    sender,
    receivedAt,
    message,
  } = entry;
  const layout = layouts.procedure(procedure);
  return html`<li class="${accepted ? "good" : "bad"}">
    <a href="${messagePath(id)}"><b class="mono">${procedure}</b> ${layout?.title}</a>
    ${reason && resultBadge(entry)}
    <div class="muted">${layout && japanese(layout.name)}</div>
    <div class="muted">#${id} · ${when(receivedAt)} · ${message ? "from" : "fell due for"} ${sender}</div>
    ${reason && html`<p>${prose(readReason(reason).text)}</p>`}
  </li>`;
}
