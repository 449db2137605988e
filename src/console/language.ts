import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { acceptedLanguage, languageOfTag } from "../language/locale.js";
import type { Language } from "../language/text.js";

const COOKIE = "naccs-lang";
const YEAR_SECONDS = 365 * 24 * 60 * 60;

const switchedTo = ({ req }: Context): Language | undefined => languageOfTag(req.query("lang"));

/** That of the switch, now or earlier, or else the browser's. */
export function pageLanguage(context: Context): Language {
  const chosen = switchedTo(context) ?? languageOfTag(getCookie(context, COOKIE));
  return chosen ?? acceptedLanguage(context.req.header("Accept-Language")) ?? "en";
}

export const rememberLanguage: MiddlewareHandler = (context, next) => {
  const language = switchedTo(context);
  if (language) setCookie(context, COOKIE, language, { maxAge: YEAR_SECONDS, sameSite: "Lax", httpOnly: true });
  return next();
};

/** This page in a language. The answer to a form cannot be asked for again, so it gives way to `fallback`. */
export function addressIn(language: Language, { req }: Context, fallback: string): string {
  if (req.method !== "GET") return `${fallback}?lang=${language}`;
  return `?${new URLSearchParams({ ...req.query(), lang: language })}`;
}
