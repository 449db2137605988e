import { Hono } from "hono";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText, liveText } from "../../language/catalogue/console/journal.js";
import { queryOf } from "../../transports/http/request.js";
import { html } from "../markup.js";
import { type ConsoleParts, show } from "../page.js";
import { pathWith } from "../paths.js";
import { filterFields } from "./filter-fields.js";
import { listing, nothingFor } from "./listing.js";
import { pageOf } from "./paging.js";
import { rejectedLink } from "./rejected.js";
import { criteriaOf, journalPath, journalView } from "./view.js";

const LIVE_CONTROLS = html`<span id="live-status" role="status"></span><button id="pause" type="button" hidden>${liveText.pause}</button>`;

export function journalPages({ centre, rejected }: ConsoleParts): Hono {
  return new Hono().get("/", (context) => {
    const view = queryOf(context, journalView);
    const { before: _before, after: _after, ...filters } = view;
    const found = pageOf((range) => centre.store.journal.list({ ...criteriaOf(filters), ...range }), view);
    const [path, newest] = [journalPath(view), journalPath(filters)];
    // Paging back up ends on the live page.
    if (path !== newest && !found.newer) return context.redirect(newest);

    const isLive = path === newest;
    const range = !isLive && { from: found.rows.at(-1)?.id, to: found.rows[0]?.id };
    const body = html`<div class="heading">
        <h1>${frameText.journal}</h1>
        <div class="actions">
          <span id="rejected">${rejectedLink(rejected)}</span>
          ${isLive ? LIVE_CONTROLS : html`<a href="${newest}">${journalText.backToNewest}</a>`}
          <a class="button" href="${pathWith("/sequence", { ...filters, ...range })}">${journalText.asDiagram}</a>
        </div>
      </div>
      <form class="filters" action="/" role="search">
        ${filterFields(centre, filters)}
        <div class="actions">
          <button class="primary">${journalText.filter}</button>${newest !== "/" && html`<a href="/">${journalText.clear}</a>`}
        </div>
      </form>
      <div id="listing">${found.rows.length > 0 ? listing(centre, filters, found) : nothingFor(centre, filters)}</div>`;
    return show(context, centre, { title: frameText.journal, section: "/", script: "journal", body });
  });
}
