import { type Context, Hono } from "hono";
import * as z from "zod";
import type { Centre } from "../../centre/centre.js";
import { encodeMessageFile } from "../../inspection/message-file.js";
import { httpText } from "../../language/catalogue/http.js";
import type { Output } from "../../store/centre/outputs.js";
import type { Store } from "../../store/store.js";
import { LIMITS, type ListenerParts } from "../listener.js";
import { bytesResponse, documentOf, sendsJson, wantsJson } from "./forms.js";
import { summaryOf } from "./journal.js";
import { findLogin } from "./login.js";
import { problem } from "./problem.js";
import { BODY, bodyWithin, bytesOf, languageOf, pause, queryOf } from "./request.js";

const ORIGIN = "http";

export const messagesQuery = z.object({
  reasons: z.stringbool().optional().describe("Answer in JSON with each message's result, reasons and outputs"),
});

export function messageRoutes({ centre, log, limits = LIMITS }: ListenerParts): Hono {
  return new Hono().post("/messages", bodyWithin(limits.requestBytes), async (context) => {
    const { reasons: wantsReasons } = queryOf(context, messagesQuery);
    const body = await bytesOf(context);
    const bytes = sendsJson(context) ? encode(context, centre, body) : body;
    log.exchanges(centre.catchUp());
    const exchanges = centre.receiveAll(bytes, ORIGIN, "http");
    if (exchanges.length === 0) throw problem(400, httpText.noMessage);
    log.exchanges(exchanges);

    const replies = exchanges.flatMap(({ outputs }) => outputs).filter(({ route }) => route === "response");
    const delay = replies.reduce((latest, { notBefore }) => Math.max(latest, notBefore), 0) - Date.now();
    const isAbandoned = delay > 0 && !(await pause(context, delay));
    if (isAbandoned) hold(centre.store, replies);
    if (isAbandoned || exchanges.every(({ entry }) => entry.fault === "lose")) {
      throw problem(504, httpText.replyLost);
    }
    if (wantsReasons) {
      const results = exchanges.map(({ entry, outputs }) => ({
        ...summaryOf(entry, languageOf(context)),
        outputs: outputs.filter((output) => replies.includes(output)).map((reply) => documentOf(centre.layouts, reply)),
      }));
      return context.json(results);
    }
    return wantsJson(context)
      ? context.json(replies.map((reply) => documentOf(centre.layouts, reply)))
      : bytesResponse(context, Buffer.concat(replies.map((reply) => reply.bytes)));
  });
}

/** The registry fills in no password but that of the user who has logged in. Else anyone could send as anyone. */
function encode(context: Context, { layouts, registry }: Centre, body: Buffer): Buffer {
  const login = findLogin(context, registry);
  const users = [...registry.users].map(
    ([code, user]) => [code, user === login ? user : { ...user, password: "" }] as const,
  );
  return encodeMessageFile(layouts, { users: new Map(users) }, body, BODY);
}

/** Keeps for SYG the replies that their client gave up on, unless a reset or a restore has removed them since. */
function hold(store: Store, replies: readonly Output[]): void {
  store.transaction(() => {
    for (const reply of replies) {
      const isKept = store.outputs.find(reply)?.notBefore === reply.notBefore;
      if (isKept) store.outputs.update(reply, { route: "held", notBefore: 0, delivered: false });
    }
  });
}
