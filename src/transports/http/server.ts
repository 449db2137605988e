import type { Listener, ListenerParts } from "../listener.js";

export async function listenHttp({ port }: ListenerParts): Promise<Listener> {
  throw new Error(`Nothing can listen on ${port} yet`);
}
