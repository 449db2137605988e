import { setTimeout as sleep } from "node:timers/promises";
import type { HttpBindings } from "@hono/node-server";
import type { Context, MiddlewareHandler } from "hono";
import * as z from "zod";
import { decodeText } from "../../files/text-file.js";
import { requestText } from "../../language/catalogue/http.js";
import { acceptedLanguage } from "../../language/locale.js";
import type { Language } from "../../language/text.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import { problem } from "./problem.js";

/** What errors call a request's body, where they would name a file. */
export const BODY = "body";

export const pageSize = z.coerce.number().int().min(1).max(1000).default(100).describe("The most to list");

/** Takes in the whole body before a route sees it, and refuses it as soon as it is known to be too large. */
export function bodyWithin(limit: number): MiddlewareHandler {
  const tooLarge = () => problem(413, requestText.bodyTooLarge(limit));
  const cutShort = () => problem(400, requestText.cutShort);

  return async ({ req, env }, next) => {
    const { incoming }: HttpBindings = env;
    if (Number(req.header("Content-Length")) > limit) throw tooLarge();
    if ((req.header("Content-Encoding") ?? "identity") !== "identity") {
      throw problem(415, requestText.compressed);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
        size += chunk.length;
        if (size > limit) break;
        chunks.push(chunk);
      }
    } catch {
      throw cutShort();
    }
    if (size > limit) throw tooLarge();
    // A request that has been refused as too slow must have no effect when its end comes after all.
    if (incoming.socket.writableEnded) throw cutShort();
    // This is where the adapter looks for a body that has been read.
    Object.assign(incoming, { rawBody: Buffer.concat(chunks) });
    await next();
  };
}

export async function bytesOf({ req }: Context): Promise<Buffer> {
  return Buffer.from(await req.arrayBuffer());
}

/** Reads JSON whatever the Content-Type, as `curl -d` names another. */
export async function jsonOf<Data>(context: Context, schema: z.ZodType<Data>): Promise<Data> {
  return parseYaml(decodeText(await bytesOf(context), BODY), BODY, schema).data;
}

export function queryOf<Data>({ req }: Context, schema: z.ZodType<Data>): Data {
  return parseYaml(JSON.stringify(req.query()), "query", schema).data;
}

/** The language of reasons: the client's, or else English. */
export function languageOf({ req }: Context): Language {
  return acceptedLanguage(req.header("Accept-Language")) ?? "en";
}

/** Waits, and tells whether the client is still there. */
export function pause({ req }: Context, milliseconds: number): Promise<boolean> {
  return sleep(milliseconds, true, { signal: req.raw.signal }).catch(() => false);
}
