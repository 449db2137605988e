import { createServer, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { errorCode } from "../../errors/input-error.js";
import { requestText } from "../../language/catalogue/http.js";
import type { Language, Text } from "../../language/text.js";
import { hangUp } from "../hang-up.js";
import type { Limits } from "../listener.js";

const CHECK_MS = 1000;

/** A server that keeps to the limits, and says so in the same JSON as the routes. */
export function createLimitedServer({ lineBytes, idleMs, connections }: Limits, language: Language): Server {
  const refuse = (socket: Duplex, status: number, reason: Text): void => endWith(socket, status, reason[language]);
  const server = createServer({
    maxHeaderSize: lineBytes,
    headersTimeout: idleMs,
    requestTimeout: idleMs,
    keepAliveTimeout: idleMs,
    connectionsCheckingInterval: Math.min(CHECK_MS, idleMs),
    // The adapter refuses it instead, with a reason.
    requireHostHeader: false,
  });

  let open = 0;
  server.on("connection", (socket) => {
    if (open >= connections) {
      return refuse(socket, 503, requestText.tooManyConnections(connections));
    }
    open++;
    socket.once("close", () => open--);
  });

  // A client that waits for its answer is not idle. One that has stopped reading it is.
  server.on("request", ({ socket }, response) => {
    response.setTimeout(idleMs, () => {
      if (socket.writableLength > 0) socket.destroy();
    });
  });

  server.on("clientError", (error, socket) => {
    switch (errorCode(error)) {
      case "HPE_HEADER_OVERFLOW":
        return refuse(socket, 431, requestText.headersTooLarge(lineBytes));
      case "ERR_HTTP_REQUEST_TIMEOUT":
        return refuse(socket, 408, requestText.tooSlow(idleMs / 1000));
      default:
        return refuse(socket, 400, requestText.notHttp);
    }
  });
  return server;
}

function endWith(socket: Duplex, status: number, error: string): void {
  if (!socket.writable) return;
  const body = JSON.stringify({ error });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(body)}`,
    "Connection: close",
  ];
  hangUp(socket, [...head, "", body].join("\r\n"));
}
