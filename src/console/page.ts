import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { frameText } from "../language/catalogue/console/frame.js";
import type { Prose } from "../language/text.js";
import type { Clock } from "../time/clock.js";
import type { ListenerParts } from "../transports/listener.js";
import { assetPath } from "./assets.js";
import { addressIn, pageLanguage } from "./language.js";
import { type Html, html } from "./markup.js";
import { time } from "./pieces.js";

export type ConsoleParts = Pick<ListenerParts, "centre" | "log" | "rejected">;

const SECTIONS = [
  { path: "/", label: frameText.journal },
  { path: "/sequence", label: frameText.sequence },
  { path: "/cargo", label: frameText.cargo },
  { path: "/users", label: frameText.users },
  { path: "/send", label: frameText.send },
  { path: "/controls", label: frameText.controls },
] as const;

export interface Page {
  readonly title: Prose;
  /** The entry of the navigation that the page belongs to. */
  readonly section?: (typeof SECTIONS)[number]["path"];
  /** The name of a module in `client/pages/`. */
  readonly script?: string;
  /** What the search box holds. */
  readonly searched?: string;
  /** With the page's own `h1`. */
  readonly body: Html;
}

/** Answers with a page in its frame. This is the one place where the console picks a language. */
export function show(
  context: Context,
  { clock }: { clock: Clock },
  page: Page,
  status: ContentfulStatusCode = 200,
): Response | Promise<Response> {
  const language = pageLanguage(context);
  const whole = html`<!doctype html>
<html lang="${language}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.title} · naccs-sim</title>
  <link rel="icon" href="${assetPath("icon.svg")}">
  <link rel="stylesheet" href="${assetPath("console.css")}">
  ${["clock", page.script].map((name) => name && html`<script type="module" src="${assetPath(`${name}.js`)}"></script>`)}
</head>
<body>
  <a class="skip" href="#main">${frameText.skip}</a>
  ${masthead(context, clock, page)}
  <main id="main" tabindex="-1">${page.body}</main>
</body>
</html>`;
  return context.html(whole.writtenIn(language), status);
}

function masthead(context: Context, clock: Clock, { section, searched }: Page): Html {
  const links = SECTIONS.map(
    ({ path, label }) => html`<a href="${path}" aria-current="${path === section ? "page" : "false"}">${label}</a>`,
  );
  const other = pageLanguage(context) === "ja" ? "en" : "ja";
  return html`<header class="masthead">
    <span class="brand"><img src="${assetPath("icon.svg")}" alt="" width="22" height="22">naccs-sim</span>
    <nav aria-label="${frameText.console}">${links}</nav>
    <div class="tools">
      <form action="/cargo" role="search">
        <input name="find" type="search" value="${searched}" aria-label="${frameText.find}" placeholder="${frameText.findHint}" spellcheck="false">
      </form>
      <a id="now" href="/controls#clock" title="${frameText.clock}" data-stopped="${String(!!clock.fixed)}">${time(clock.now())}</a>
      <a href="${addressIn(other, context, section ?? "/")}" lang="${other}" hreflang="${other}">${frameText.otherLanguage}</a>
    </div>
  </header>`;
}
