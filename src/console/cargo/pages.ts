import { Hono } from "hono";
import type { Centre } from "../../centre/centre.js";
import { finderText, referenceText } from "../../language/catalogue/console/cargo.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { phrase, type Text } from "../../language/text.js";
import { queryOf } from "../../transports/http/request.js";
import type { Reference } from "../../wire/references/reference.js";
import { html, type Part } from "../markup.js";
import { type ConsoleParts, type Page, show } from "../page.js";
import { cargoPath } from "../paths.js";
import { badge, emptyState } from "../pieces.js";
import { matchesOf, matchList, recentLists } from "./finder.js";
import { presentOf } from "./present.js";
import { timeline } from "./timeline.js";
import { cargoQuery, type View } from "./view.js";

export function cargoPages({ centre }: ConsoleParts): Hono {
  return new Hono().get("/cargo", (context) => {
    const { number, find = "", ...view } = queryOf(context, cargoQuery);
    const text = number || find.trim();
    if (!text) return show(context, centre, finderPage("", recentLists(centre)));

    const matches = matchesOf(centre, text);
    const [first] = matches;
    if (first && first.number === number)
      return show(context, centre, numberPage(centre, first.kind, { ...view, number }));
    const isCertain = !number && (matches.length === 1 || first?.number.length === text.length);
    if (first && isCertain) return context.redirect(cargoPath(first.number));
    return show(context, centre, finderPage(text, matchList(centre, text, matches)), number ? 404 : 200);
  });
}

function finderPage(searched: string, list: Part): Page {
  return { title: frameText.cargo, section: "/cargo", searched, body: html`<h1>${frameText.cargo}</h1>${list}` };
}

function numberPage(centre: Centre, namedAs: Reference["kind"], view: View): Page {
  const { kind, status, sections } = presentOf(centre, view) ?? unrecorded(namedAs);
  const body = html`<div class="cargo-title">
      <h1><span class="muted">${kind}</span> <span class="mono">${view.number}</span></h1>
      <p>${status}</p>
    </div>
    <div class="cargo-columns"><div>${sections}</div><div id="timeline">${timeline(centre, view)}</div></div>`;
  return { title: phrase`${kind} ${view.number}`, section: "/cargo", body };
}

/** A bare `number`, such as a booking's, may well have a record that no page shows. */
function unrecorded(kind: Reference["kind"]): { kind: Text; status: Part; sections: Part } {
  const [status, sections] =
    kind === "number"
      ? ["", emptyState(finderText.seeTimeline, finderText.noDetails)]
      : [badge("plain", finderText.noRecord), emptyState(finderText.unrecorded, finderText.onlyNamed)];
  return { kind: referenceText[kind], status, sections };
}
