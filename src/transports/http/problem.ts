import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { InputError } from "../../errors/input-error.js";
import { httpText } from "../../language/catalogue/http.js";
import { acceptedLanguage } from "../../language/locale.js";
import { about, sentences, type Text } from "../../language/text.js";
import { isStorageError, withRemedy } from "../../store/database/storage-errors.js";
import type { Log } from "../log.js";

export class Problem extends HTTPException {
  readonly text: Text;

  constructor(status: ContentfulStatusCode, text: Text) {
    super(status, { message: text.en });
    this.text = text;
  }
}

/** A refusal to throw. Its text says what is wrong and what to do. */
export function problem(status: ContentfulStatusCode, text: Text): Problem {
  return new Problem(status, text);
}

/** Makes a browser ask for a name and a password. */
export function loginProblem(context: Context, realm: string, text: Text): Problem {
  context.header("WWW-Authenticate", `Basic realm="naccs-sim ${realm}", charset="UTF-8"`);
  return problem(401, text);
}

/** Whatever a route throws is answered as `{ error }`, in the client's language or else the server's. A stack trace goes to the log alone. */
export function answerError(log: Log, error: Error, context: Context): Response {
  const language = acceptedLanguage(context.req.header("Accept-Language")) ?? log.language;
  const answer = (status: ContentfulStatusCode, text: Text) => context.json({ error: text[language] }, status);
  if (error instanceof Problem) return answer(error.status, error.text);
  if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
  if (error instanceof InputError) return answer(400, error.text);
  const request = `HTTP ${context.req.method} ${context.req.path}`;
  if (isStorageError(error)) {
    const text = sentences(withRemedy(httpText.noDatabase, error), httpText.sendAgain);
    log.note(about(request, text));
    context.header("Retry-After", "1");
    return answer(503, text);
  }
  log.crash(about(request, httpText.bug), error);
  return answer(500, httpText.seeLog);
}
