import { Hono } from "hono";
import type * as z from "zod";
import type { Centre } from "../../centre/centre.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText, sequenceText } from "../../language/catalogue/console/journal.js";
import { queryOf } from "../../transports/http/request.js";
import { filterFields } from "../journal/filter-fields.js";
import { nothingFor } from "../journal/listing.js";
import { pageOf } from "../journal/paging.js";
import { criteriaOf, filters, id } from "../journal/view.js";
import { type Html, html } from "../markup.js";
import { type ConsoleParts, show } from "../page.js";
import { pathWith } from "../paths.js";
import { field, pager } from "../pieces.js";
import { arrowsOf } from "./arrows.js";
import { diagram } from "./diagram.js";

/** `from` and `to` are entries of the journal, both included. */
const sequenceView = filters.extend({ from: id, to: id });
type View = z.infer<typeof sequenceView>;

export function sequencePages({ centre }: ConsoleParts): Hono {
  return new Hono().get("/sequence", (context) => {
    const view = queryOf(context, sequenceView);
    const bound = (name: "from" | "to") =>
      field(sequenceText[name], html`<input name="${name}" type="number" min="1" value="${view[name]}">`);
    const isNarrowed = Object.values(view).some(Boolean);
    const body = html`<h1>${sequenceText.title} <span class="mono">${view.reference}</span></h1>
      <form class="filters" action="/sequence" role="search">
        ${filterFields(centre, view)}${bound("from")}${bound("to")}
        <div class="actions">
          <button class="primary">${sequenceText.draw}</button>${isNarrowed && html`<a href="/sequence">${journalText.clear}</a>`}
        </div>
      </form>
      ${drawing(centre, view)}`;
    return show(context, centre, { title: frameText.sequence, section: "/sequence", body });
  });
}

function drawing(centre: Centre, { from, to, ...narrowed }: View): Html {
  const { rows, newer, older } = pageOf((range) => centre.store.journal.list({ ...criteriaOf(narrowed), ...range }), {
    after: from && from - 1,
    before: to && to + 1,
  });
  if (rows.length === 0) return nothingFor(centre, narrowed);
  const earlier = older?.before ? pathWith("/sequence", { ...narrowed, to: older.before - 1 }) : undefined;
  const later = newer?.after ? pathWith("/sequence", { ...narrowed, from: newer.after + 1 }) : undefined;
  const arrows = rows.toReversed().flatMap((entry) => arrowsOf(centre, entry));
  return html`<p class="muted">${sequenceText.legend}</p>
    ${diagram(centre.registry, arrows)}
    ${pager(frameText.pages, [sequenceText.earlier, earlier], [sequenceText.later, later])}`;
}
