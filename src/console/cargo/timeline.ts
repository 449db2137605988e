import type { Centre } from "../../centre/centre.js";
import { timelineText } from "../../language/catalogue/console/cargo.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText } from "../../language/catalogue/console/journal.js";
import type { Text } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { chiefReason, outcomeOf, resultBadges } from "../entry.js";
import { type Edge, pageOf } from "../journal/paging.js";
import { type Html, html, type Part } from "../markup.js";
import { cargoPath, messagePath, pathWith } from "../paths.js";
import { japanese, nameOf, series } from "../pieces.js";
import { section } from "./pieces.js";
import type { View } from "./view.js";
import { when } from "./words.js";

const PAGE_SIZE = 15;

/** The messages that touched a number, newest first. */
export function timeline(centre: Centre, view: View): Html | "" {
  const { number: reference } = view;
  const { rows, newer, older } = pageOf((range) => centre.store.journal.list({ reference, ...range }), view, PAGE_SIZE);
  const step = (label: Text, edge: Edge | undefined): Part => {
    const path = edge && cargoPath(reference, { ...view, before: undefined, after: undefined, ...edge });
    return path && html`<a class="button" href="${path}#timeline">${label}</a>`;
  };
  const isPastTheEnd = rows.length === 0 && (view.before ?? view.after) !== undefined;
  const steps = isPastTheEnd
    ? step(timelineText.newest, {})
    : series([step(frameText.newer, newer), step(frameText.older, older)]);

  return section(
    timelineText.title,
    steps && html`<nav class="cargo-pager" aria-label="${timelineText.pages}">${steps}</nav>`,
    html`<ol class="cargo-timeline">${rows.map((entry) => event(centre, entry, reference))}</ol>`,
    html`<div class="actions toggles">
      <a href="${pathWith("/sequence", { reference })}">${journalText.asDiagram}</a>
      <a href="${pathWith("/", { reference })}">${timelineText.inJournal}</a>
    </div>`,
  );
}

function event({ layouts }: Centre, entry: JournalEntry, number: string): Html {
  const { id, procedure, sender, receivedAt, message, scripted } = entry;
  const [layout, reason] = [layouts.procedure(procedure), chiefReason(entry, number)];
  return html`<li class="${outcomeOf(entry).tone}">
    <a href="${messagePath(id)}"><b class="mono">${procedure}</b> ${nameOf(layout)}</a>
    ${(reason || scripted) && resultBadges(entry)}
    <div class="muted">${layout && { en: japanese(layout.name), ja: "" }}</div>
    <div class="muted">#${id} · ${when(receivedAt)} · ${message ? timelineText.from(sender) : timelineText.dueFor(sender)}</div>
    ${reason}
  </li>`;
}
