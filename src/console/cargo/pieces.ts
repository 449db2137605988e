import { html } from "hono/html";
import type { Slice } from "../../store/database/table.js";
import type { Html, Part } from "../page.js";
import { cargoPath } from "./links.js";
import type { View } from "./view.js";

const PAGE_SIZE = 25;

export function section(title: string, ...parts: readonly (Part | readonly Part[])[]): Html | "" {
  const shown = parts.flat().filter(Boolean);
  return shown.length > 0 ? html`<section class="card" aria-label="${title}"><h2>${title}</h2>${shown}</section>` : "";
}

/** A column that is blank in every row is left out. */
export function table(rows: readonly Readonly<Record<string, Part>>[]): Html | "" {
  const names = Object.keys(rows[0] ?? {}).filter((name) => rows.some((row) => row[name]));
  if (names.length === 0) return "";
  return html`<div class="cargo-table"><table>
    <thead><tr>${names.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${names.map((name) => html`<td>${row[name]}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

export function series(parts: readonly Part[], separator = " "): Html | "" {
  const shown = parts.filter(Boolean).map((part, index) => html`${index > 0 && separator}${part}`);
  return shown.length > 0 ? html`${shown}` : "";
}

export const warning = (tone: "bad" | "warn", text: Part): Html => html`<p class="notice ${tone}">${text}</p>`;

export const figure = (count: number): string => count.toLocaleString("en");

/** One page of a long list, with links to the others. A page past the end shows the last. */
export function paged(view: View, total: number, list: (slice: Slice) => Html | ""): Html {
  const last = Math.max(Math.ceil(total / PAGE_SIZE), 1);
  const page = Math.min(view.page ?? 1, last);
  const offset = (page - 1) * PAGE_SIZE;
  const step = (label: string, to: number): Part =>
    to !== page &&
    to >= 1 &&
    to <= last &&
    html`<a class="button" href="${cargoPath(view.number, { ...view, page: to })}#list">${label}</a>`;
  const pager = html`<nav class="cargo-pager" aria-label="Pages of the list">
    <span class="muted">${figure(offset + 1)}–${figure(Math.min(offset + PAGE_SIZE, total))} of ${figure(total)}</span>
    ${step("First", 1)}${step("Previous", page - 1)}${step("Next", page + 1)}${step("Last", last)}
  </nav>`;
  return html`<div id="list" class="cargo-list">${last > 1 && pager}${list({ offset, limit: PAGE_SIZE })}</div>`;
}
