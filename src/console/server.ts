import { isIPv6 } from "node:net";
import { serverText } from "../language/catalogue/server.js";
import { listenHttp } from "../transports/http/server.js";
import { type Listener, type ListenerParts, LOOPBACK } from "../transports/listener.js";
import { createConsole } from "./app.js";

/** No browser can open an address that stands for every interface. */
const WILDCARDS: Readonly<Record<string, string>> = { "0.0.0.0": LOOPBACK, "::": "::1" };

/** The HTTP transport, with the console on its port. */
export async function listenWithConsole(parts: ListenerParts): Promise<Listener> {
  const listener = await listenHttp(parts, createConsole(parts));
  const host = WILDCARDS[parts.host] ?? parts.host;
  parts.log.note(serverText.console(`http://${isIPv6(host) ? `[${host}]` : host}:${listener.port}/`));
  return listener;
}
