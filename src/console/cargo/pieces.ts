import { sectionText } from "../../language/catalogue/console/cargo.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import type { Text } from "../../language/text.js";
import type { Slice } from "../../store/database/table.js";
import { type Html, html, type Part } from "../markup.js";
import { cargoPath } from "../paths.js";
import { figure } from "../pieces.js";
import type { View } from "./view.js";

const PAGE_SIZE = 25;

export function section(title: Text, ...parts: readonly Part[]): Html | "" {
  const shown = parts.flat().filter(Boolean);
  return shown.length > 0 ? html`<section class="card" aria-label="${title}"><h2>${title}</h2>${shown}</section>` : "";
}

export const warning = (tone: "bad" | "warn", text: Part): Html => html`<p class="notice ${tone}">${text}</p>`;

/** One page of a long list, with links to the others. A page past the end shows the last. */
export function paged(view: View, total: number, list: (slice: Slice) => Html | ""): Html {
  const last = Math.max(Math.ceil(total / PAGE_SIZE), 1);
  const page = Math.min(view.page ?? 1, last);
  const offset = (page - 1) * PAGE_SIZE;
  const step = (label: Text, to: number): Part =>
    to !== page &&
    to >= 1 &&
    to <= last &&
    html`<a class="button" href="${cargoPath(view.number, { ...view, page: to })}#list">${label}</a>`;
  const pager = html`<nav class="cargo-pager" aria-label="${sectionText.listPages}">
    <span class="muted">${sectionText.range(figure(offset + 1), figure(Math.min(offset + PAGE_SIZE, total)), figure(total))}</span>
    ${step(frameText.first, 1)}${step(frameText.previous, page - 1)}${step(frameText.next, page + 1)}${step(frameText.last, last)}
  </nav>`;
  return html`<div id="list" class="cargo-list">${last > 1 && pager}${list({ offset, limit: PAGE_SIZE })}</div>`;
}
