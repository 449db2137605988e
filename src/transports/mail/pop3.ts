import type { Listener, ListenerParts } from "../listener.js";

export async function listenPop3({ port }: ListenerParts): Promise<Listener> {
  throw new Error(`Nothing can listen on ${port} yet`);
}
