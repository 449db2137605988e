import { createHash, timingSafeEqual } from "node:crypto";
import { isIP } from "node:net";
import type { Context, MiddlewareHandler } from "hono";
import { auth } from "hono/utils/basic-auth";
import { guardText } from "../../language/catalogue/http.js";
import { loginProblem, problem } from "./problem.js";

/** Who can reach the port. */
export interface Access {
  /** As the user named it. */
  readonly host: string;
  /** What that name was bound to. */
  readonly address: string;
  /** Further names that it answers to. */
  readonly names?: readonly string[] | undefined;
  readonly token?: string | undefined;
}

const isLoopback = (address: string): boolean => isIP(address) !== 0 && /^(::1$|(::ffff:)?127\.)/.test(address);

/**
 * Keeps foreign web pages out. A page of another origin gives itself away by `Origin` or `Sec-Fetch-Site`. One that
 * has pointed its own name at this machine (DNS rebinding) gives itself away by `Host`.
 */
export function originGuard(access: Access): MiddlewareHandler {
  return (context, next) => {
    const url = new URL(context.req.url);
    const origin = context.req.header("Origin");
    if ((origin !== undefined && URL.parse(origin)?.host !== url.host) || isFetchOfOtherSite(context)) {
      throw problem(403, guardText.otherOrigin);
    }
    // Beyond loopback, programs know this machine by names that it cannot list.
    const mayUseAnyName = !isLoopback(access.address) && (origin === undefined || hasToken(context, access));
    return mayUseAnyName ? next() : hostGuard(access)(context, next);
  };
}

/** A page's GET to its own origin has no `Origin`, so whatever it could read needs this beyond loopback too. */
export function hostGuard(access: Access): MiddlewareHandler {
  return (context, next) => {
    const { hostname } = new URL(context.req.url);
    if (!isOwnName(hostname, access)) throw problem(403, guardText.otherHost(hostname));
    return next();
  };
}

/** For whatever steers the centre or shows all users' traffic: `originGuard`, and the token where one is due. */
export function controlGuard(access: Access): MiddlewareHandler {
  const checkOrigin = originGuard(access);
  return (context, next) =>
    checkOrigin(context, () => {
      if (!access.token && !isLoopback(access.address)) {
        throw problem(403, guardText.tokenNeeded);
      }
      if (access.token && !hasToken(context, access)) {
        throw loginProblem(context, "control", guardText.tokenWrong);
      }
      return next();
    });
}

/** Takes the same time wherever the two differ. */
export function isSameSecret(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

function hasToken({ req }: Context, { token }: Access): boolean {
  const given = /^Bearer +(.+)$/i.exec(req.header("Authorization") ?? "")?.[1] ?? auth(req.raw)?.password;
  return !!token && given !== undefined && isSameSecret(given, token);
}

/** A link that someone follows is harmless: it changes nothing, and the page that held it reads nothing. */
function isFetchOfOtherSite({ req }: Context): boolean {
  const isLink = req.method === "GET" && req.header("Sec-Fetch-Dest") === "document";
  return !isLink && ["cross-site", "same-site"].includes(req.header("Sec-Fetch-Site") ?? "");
}

function isOwnName(hostname: string, { host, address, names = [] }: Access): boolean {
  const name = hostname.replace(/^\[(.*)\]$/, "$1");
  if (["localhost", host, ...names].some((own) => own.toLowerCase() === name)) return true;
  return isLoopback(address) ? isLoopback(name) : isIP(name) !== 0;
}
