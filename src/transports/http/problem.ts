import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { InputError } from "../../errors/input-error.js";
import { isStorageError, withRemedy } from "../../store/database/storage-errors.js";
import type { Log } from "../log.js";

/** A refusal to throw. Its message says what is wrong and what to do. */
export function problem(status: ContentfulStatusCode, message: string): HTTPException {
  return new HTTPException(status, { message });
}

/** Makes a browser ask for a name and a password. */
export function loginProblem(context: Context, realm: string, message: string): HTTPException {
  context.header("WWW-Authenticate", `Basic realm="naccs-sim ${realm}", charset="UTF-8"`);
  return problem(401, message);
}

/** Whatever a route throws is answered as `{ error }`. A stack trace goes to the log alone. */
export function answerError(log: Log, error: Error, context: Context): Response {
  if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
  if (error instanceof InputError) return context.json({ error: error.message }, 400);
  const request = `HTTP ${context.req.method} ${context.req.path}`;
  if (isStorageError(error)) {
    const message = `${withRemedy("The database cannot be used", error)} The request had no effect: send it again.`;
    log.note(`${request}: ${message}`);
    return context.json({ error: message }, 503, { "Retry-After": "1" });
  }
  log.crash(`${request}: naccs-sim failed.`, error);
  return context.json({ error: "naccs-sim failed on this request. Its log says why." }, 500);
}
