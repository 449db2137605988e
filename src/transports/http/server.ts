import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { causeOf } from "../../errors/causes.js";
import { messageOf } from "../../errors/input-error.js";
import { httpText, requestText } from "../../language/catalogue/http.js";
import { LIMITS, type Listener, type ListenerParts } from "../listener.js";
import { createApp } from "./app.js";
import { createLimitedServer } from "./connections.js";

/** The routes of `extra` are served behind the same guard and limits as the control routes. */
export async function listenHttp(parts: ListenerParts, extra?: Hono): Promise<Listener> {
  const { host, token, log, limits = LIMITS } = parts;
  const server = createLimitedServer(limits, log.language);
  await once(server.listen(parts.port, host), "listening");
  server.on("error", (error) => log.note(httpText.cannotAccept(causeOf(error))));
  const { address, port } = server.address() as AddressInfo;

  const answer = getRequestListener(createApp(parts, { host, address, token, names: parts.hostNames }, extra).fetch, {
    // The server may run inside a user's test process, whose `Request` and `Response` are not ours to replace.
    overrideGlobalObjects: false,
    errorHandler: (error) =>
      Response.json({ error: requestText.unreadable(messageOf(error))[log.language] }, { status: 400 }),
  });
  const answering = new Set<Promise<void>>();
  server.on("request", (request, response) => {
    // Its connection has been refused.
    if (request.socket.writableEnded) return;
    const work = answer(request, response).finally(() => answering.delete(work));
    answering.add(work);
  });

  return {
    port,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await Promise.all([closed, ...answering]);
    },
  };
}
