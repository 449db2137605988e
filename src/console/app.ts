import { type Context, Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { InputError, textOfError } from "../errors/input-error.js";
import { frameText } from "../language/catalogue/console/frame.js";
import { Problem } from "../transports/http/problem.js";
import { assetRoutes } from "./assets.js";
import { cargoPages } from "./cargo/pages.js";
import { controlPages } from "./controls/routes.js";
import { rejectedPages } from "./journal/rejected.js";
import { journalPages } from "./journal/routes.js";
import { rememberLanguage } from "./language.js";
import { html } from "./markup.js";
import { messagePages } from "./message/routes.js";
import { type ConsoleParts, show } from "./page.js";
import { emptyState, prose } from "./pieces.js";
import { bytesPages } from "./send/bytes.js";
import { sendPages } from "./send/routes.js";
import { sequencePages } from "./sequence/routes.js";
import { userPages } from "./users.js";

const SELF = ["'self'"];
const NONE = ["'none'"];

const headers = secureHeaders({
  contentSecurityPolicy: { defaultSrc: SELF, baseUri: NONE, objectSrc: NONE, formAction: SELF, frameAncestors: NONE },
  // With `no-referrer`, a form would post `Origin: null`, which the guard refuses.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
});

const PAGES = [
  journalPages,
  rejectedPages,
  messagePages,
  sequencePages,
  cargoPages,
  userPages,
  sendPages,
  bytesPages,
  controlPages,
];

/** The web console. It shows all users' traffic, so it belongs behind the control guard. */
export function createConsole(parts: ConsoleParts): Hono {
  const app = new Hono().use(headers, rememberLanguage).route("/", assetRoutes());
  for (const pages of PAGES) app.route("/", pages(parts));
  return app.onError((error, context) => showProblem(parts, error, context));
}

/** A browser that asked for a page is told in a page. Scripts get the HTTP transport's JSON. */
function showProblem({ centre }: ConsoleParts, error: Error, context: Context): Response | Promise<Response> {
  const status = error instanceof Problem ? error.status : error instanceof InputError ? 400 : undefined;
  if (!status || !context.req.header("Accept")?.includes("text/html")) throw error;
  const title = status === 404 ? frameText.notFound : frameText.didNotWork;
  const back = html`<a href="/">${frameText.backToJournal}</a>`;
  const body = html`<h1>${title}</h1>${emptyState(frameText.nothingToShow, prose(textOfError(error)), back)}`;
  return show(context, centre, { title, body }, status);
}
