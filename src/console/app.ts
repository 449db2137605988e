import { type Context, Hono } from "hono";
import { html } from "hono/html";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import { InputError } from "../errors/input-error.js";
import { assetRoutes } from "./assets.js";
import { cargoPages } from "./cargo/pages.js";
import { controlPages } from "./controls.js";
import { journalPages } from "./journal/routes.js";
import { messagePages } from "./message/routes.js";
import { type ConsoleParts, emptyState, page } from "./page.js";
import { sendPages } from "./send/routes.js";

const SELF = ["'self'"];
const NONE = ["'none'"];

const headers = secureHeaders({
  contentSecurityPolicy: { defaultSrc: SELF, baseUri: NONE, objectSrc: NONE, formAction: SELF, frameAncestors: NONE },
  // With `no-referrer`, a form would post `Origin: null`, which the guard refuses.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
});

/** The web console. It shows all users' traffic, so it belongs behind the control guard. */
export function createConsole(parts: ConsoleParts): Hono {
  return new Hono()
    .use(headers)
    .route("/", assetRoutes())
    .route("/", journalPages(parts))
    .route("/", messagePages(parts))
    .route("/", sendPages(parts))
    .route("/", controlPages(parts))
    .route("/", cargoPages(parts))
    .onError(showProblem);
}

/** A browser that asked for a page is told in a page. Scripts get the HTTP transport's JSON. */
function showProblem(error: Error, context: Context): Response | Promise<Response> {
  const status = error instanceof HTTPException ? error.status : error instanceof InputError ? 400 : undefined;
  if (!status || !context.req.header("Accept")?.includes("text/html")) throw error;
  const title = status === 404 ? "Not found" : "That did not work";
  const advice = html`<p>${error.message}</p><p><a href="/">Back to the journal</a></p>`;
  return context.html(page({ title, body: html`<h1>${title}</h1>${emptyState("Nothing to show", advice)}` }), status);
}
