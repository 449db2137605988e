import { html } from "hono/html";
import type { ListenerParts } from "../transports/listener.js";
import { assetPath } from "./assets.js";

export type ConsoleParts = Pick<ListenerParts, "centre" | "log">;

/** Markup in which every interpolated value has been escaped. */
export type Html = ReturnType<typeof html>;

/** Blank, false and missing parts are left out of a page. */
export type Part = Html | string | false | undefined;

const SECTIONS = [
  { path: "/", label: "Journal" },
  { path: "/cargo", label: "Cargo" },
  { path: "/send", label: "Send" },
  { path: "/controls", label: "Controls" },
] as const;

export interface Page {
  readonly title: string;
  /** The entry of the navigation that the page belongs to. */
  readonly section?: (typeof SECTIONS)[number]["path"];
  /** The name of a module in `client/`. */
  readonly script?: string;
  /** With the page's own `h1`. */
  readonly body: Html;
}

export function page({ title, section, script, body }: Page): Html {
  const links = SECTIONS.map(
    ({ path, label }) => html`<a href="${path}" aria-current="${path === section ? "page" : "false"}">${label}</a>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · naccs-sim</title>
  <link rel="icon" href="${assetPath("icon.svg")}">
  <link rel="stylesheet" href="${assetPath("console.css")}">
  ${script && html`<script type="module" src="${assetPath(`${script}.js`)}"></script>`}
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <header class="masthead">
    <span class="brand"><img src="${assetPath("icon.svg")}" alt="" width="22" height="22">naccs-sim</span>
    <nav aria-label="Console">${links}</nav>
  </header>
  <main id="main" tabindex="-1">${body}</main>
</body>
</html>`;
}

/** Says why there is nothing here, and what would put something here. */
export function emptyState(title: string, advice: Html): Html {
  return html`<div class="empty"><h2>${title}</h2>${advice}</div>`;
}

/** Without `lang`, a browser may draw kanji in their Chinese forms. */
export function japanese(text: string): Html {
  return html`<span lang="ja">${text}</span>`;
}

/** `underExamination` as "Under examination". */
export function inWords(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1).replace(/[A-Z]/g, " $&").toLowerCase();
}

export function badge(tone: "good" | "bad" | "warn" | "plain", text: string): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function facts(values: Readonly<Record<string, Part>>): Html | "" {
  const shown = Object.entries(values).filter(([, value]) => value);
  const terms = shown.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return terms.length > 0 ? html`<dl class="facts">${terms}</dl>` : "";
}

export const messagePath = (journalId: number): string => `/journal/${journalId}`;
