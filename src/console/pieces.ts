import { labelText } from "../language/catalogue/console/labels.js";
import type { Prose, Text } from "../language/text.js";
import { formatStamp, type Stamp } from "../time/stamp.js";
import { type Html, html, type Part } from "./markup.js";

type Label = keyof typeof labelText;

/** Values by their labels' keys in the catalogue. */
export type Labelled = Readonly<Partial<Record<Label, Part>>>;

const labelsOf = (values: Labelled): Label[] => Object.keys(values) as Label[];

export function facts(values: Labelled): Html | "" {
  const shown = labelsOf(values).filter((label) => values[label]);
  const terms = shown.map((label) => html`<div><dt>${labelText[label]}</dt><dd>${values[label]}</dd></div>`);
  return terms.length > 0 ? html`<dl class="facts">${terms}</dl>` : "";
}

export function headings(...labels: readonly Label[]): Html {
  return html`<thead><tr>${labels.map((label) => html`<th scope="col">${labelText[label]}</th>`)}</tr></thead>`;
}

/** For use inside a card. A column that is blank in every row is left out. */
export function table(rows: readonly Labelled[]): Html | "" {
  const labels = labelsOf(rows[0] ?? {}).filter((label) => rows.some((row) => row[label]));
  if (labels.length === 0) return "";
  const lines = rows.map((row) => html`<tr>${labels.map((label) => html`<td>${row[label]}</td>`)}</tr>`);
  return html`<div class="records"><table>${headings(...labels)}<tbody>${lines}</tbody></table></div>`;
}

/** Says why there is nothing here, and what would put something here. */
export function emptyState(title: Text, ...advice: readonly Part[]): Html {
  return html`<div class="empty"><h2>${title}</h2>${advice.map((part) => part && html`<div class="advice">${part}</div>`)}</div>`;
}

export const badge = (tone: "good" | "bad" | "warn" | "plain", text: Prose): Html =>
  html`<span class="badge ${tone}">${text}</span>`;

export const alert = (problem: Text | undefined): Part =>
  problem && html`<p class="notice bad" role="alert">${prose(problem)}</p>`;

export const field = (label: Text, control: Html): Html => html`<label class="field">${label} ${control}</label>`;

/** Links to the pages on either side, where there are any. */
export function pager(name: Text, ...[back, on]: readonly [label: Text, path: string | undefined][]): Html {
  return html`<nav class="pager" aria-label="${name}">
    ${back?.[1] && html`<a class="button" rel="prev" href="${back[1]}">← ${back[0]}</a>`}
    ${on?.[1] && html`<a class="button" rel="next" href="${on[1]}">${on[0]} →</a>`}
  </nav>`;
}

export function series(parts: readonly Part[], separator: Prose = " "): Html | "" {
  const shown = parts.filter(Boolean).map((part, index) => [index > 0 && separator, part]);
  return shown.length > 0 ? html`${shown}` : "";
}

export const figure = (count: number): string => count.toLocaleString("en");

export function time(stamp: Stamp): Html {
  return html`<time datetime="${formatStamp(stamp)}+09:00">${formatStamp(stamp).replace("T", " ")}</time>`;
}

/** Without `lang`, a browser may draw kanji in their Chinese forms. */
export const japanese = (text: string): Html => html`<span lang="ja">${text}</span>`;

/** What a registry or a code table calls something. It is data, so it may have only one language. */
export const givenName = (name: Prose | undefined): Part =>
  name && html`<span class="muted" translate="no">${name}</span>`;

/** A procedure or an output. */
export interface Titled {
  readonly title: string;
  readonly name: string;
}

export const nameOf = (layout: Titled | undefined): Text | undefined => layout && { en: layout.title, ja: layout.name };

/** An English page has NACCS's name too, since that is what users search for. */
export function fullNameOf(layout: Titled | undefined): Part {
  return layout && { en: html`${layout.title} <span class="muted">${japanese(layout.name)}</span>`, ja: layout.name };
}

/** The centre's sentences name commands and settings between backticks. */
export function prose(text: Prose): Part {
  if (typeof text !== "string") return { en: prose(text.en), ja: prose(text.ja) };
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : withLanguage(part)));
}

/** An English sentence may quote a user's Japanese. */
function withLanguage(text: string): Part {
  return { en: text.split(/([^\0-\x7f]+)/).map((part, index) => (index % 2 ? japanese(part) : part)), ja: text };
}
