import { Hono } from "hono";
import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import { queryOf } from "../../transports/http/request.js";
import type { Reference } from "../../wire/references/reference.js";
import { badge, type ConsoleParts, emptyState, type Html, page } from "../page.js";
import { presentAwb } from "./awb.js";
import { presentBill } from "./bill.js";
import { presentCall } from "./call.js";
import { presentContainer } from "./container.js";
import { findForm, matchesOf, matchList, recentLists } from "./finder.js";
import { cargoPath, KIND_NAMES } from "./links.js";
import { timeline } from "./timeline.js";
import { cargoQuery, type Present, type View } from "./view.js";

/** The records decide what a number is, since a message may have put it in the wrong item. */
const PRESENTERS = [
  ["container", presentContainer],
  ["bill", presentBill],
  ["awb", presentAwb],
  ["call", presentCall],
] as const;

export function cargoPages({ centre }: ConsoleParts): Hono {
  return new Hono().get("/cargo", (context) => {
    const { number, find = "", ...view } = queryOf(context, cargoQuery);
    const text = number || find.trim();
    if (!text) return context.html(finderPage("", recentLists(centre)));

    const matches = matchesOf(centre.store, text);
    const [first] = matches;
    if (first && first.number === number) return context.html(numberPage(centre, first.kind, { ...view, number }));
    const isCertain = !number && (matches.length === 1 || first?.number.length === text.length);
    if (first && isCertain) return context.redirect(cargoPath(first.number));
    return context.html(finderPage(text, matchList(centre, text, matches)), number ? 404 : 200);
  });
}

function finderPage(text: string, list: Html | ""): Html {
  const body = html`<div class="heading"><h1>Cargo</h1>${findForm(text)}</div>${list}`;
  return page({ title: "Cargo", section: "/cargo", body });
}

function numberPage(centre: Centre, namedAs: Reference["kind"], view: View): Html {
  const [kind, { status, sections }] = presentOf(centre, view) ?? [namedAs, unrecorded()];
  const body = html`<div class="heading">
      <div class="cargo-title">
        <h1><span class="muted">${KIND_NAMES[kind]}</span> <span class="mono">${view.number}</span></h1>
        <p>${status}</p>
      </div>
      ${findForm()}
    </div>
    <div class="cargo-columns"><div>${sections}</div><div id="timeline">${timeline(centre, view)}</div></div>`;
  return page({ title: `${KIND_NAMES[kind]} ${view.number}`, section: "/cargo", body });
}

function presentOf(centre: Centre, view: View): [Reference["kind"], Present] | undefined {
  for (const [kind, presenter] of PRESENTERS) {
    const present = presenter(centre, view);
    if (present) return [kind, present];
  }
  return undefined;
}

function unrecorded(): Present {
  const advice = html`<p>The messages in the timeline named it, but they were refused, only mentioned it, or removed it.</p>`;
  return {
    status: badge("plain", "No record"),
    sections: [emptyState("The centre has no record of this number", advice)],
  };
}
