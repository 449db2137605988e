import { Hono } from "hono";
import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import { queryOf } from "../../transports/http/request.js";
import { type ConsoleParts, type Html, page } from "../page.js";
import { listing, NO_MATCH, NO_TRAFFIC } from "./listing.js";
import { type Filters, journalPath, journalView, OUTCOMES, readPage } from "./view.js";

const LIVE_CONTROLS = html`<span id="live-status" role="status"></span><button id="pause" type="button" hidden>Pause</button>`;

export function journalPages({ centre }: ConsoleParts): Hono {
  return new Hono().get("/", (context) => {
    const view = queryOf(context, journalView);
    const { before: _before, after: _after, ...filters } = view;
    const found = readPage(centre.store.journal, view);
    const [path, newest] = [journalPath(view), journalPath(filters)];
    // Paging back up ends on the live page.
    if (path !== newest && !found.newer) return context.redirect(newest);

    const isLive = path === newest;
    const nothing = path === "/" ? NO_TRAFFIC : NO_MATCH;
    const body = html`<div class="heading">
        <h1>Journal</h1>
        <div class="actions">${isLive ? LIVE_CONTROLS : html`<a href="${newest}">Back to the newest</a>`}</div>
      </div>
      ${filterForm(centre, filters)}
      <div id="listing">${found.entries.length > 0 ? listing(centre, found) : nothing}</div>`;
    return context.html(page({ title: "Journal", section: "/", script: "journal", body }));
  });
}

function filterForm({ registry, layouts }: Centre, filters: Filters): Html {
  const field = (name: keyof Filters, label: string, placeholder: string, choices: Iterable<string | undefined> = []) =>
    html`<label class="field">${label}
      <input name="${name}" value="${filters[name]}" placeholder="${placeholder}" list="${name}-choices" autocomplete="off" spellcheck="false">
    </label>
    <datalist id="${name}-choices">${[...choices].map((choice) => html`<option value="${choice}"></option>`)}</datalist>`;

  return html`<form class="filters" action="/" role="search">
    ${field("sender", "User", "Any", registry.users.keys())}
    ${field("procedure", "Procedure", "Any", layouts.names("procedures"))}
    ${field("result", "Result", "Refused, or a code", OUTCOMES.keys())}
    ${field("reference", "B/L or container number", "Any")}
    <div class="actions"><button class="primary">Filter</button>${journalPath(filters) !== "/" && html`<a href="/">Clear</a>`}</div>
  </form>`;
}
