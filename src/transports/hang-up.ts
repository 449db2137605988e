import type { Duplex } from "node:stream";

/** Closing on a client that is still sending would reset the connection before it has read the refusal. */
const LINGER_MS = 1000;

/** Ends a connection with a refusal, whether or not the client reads it or stops sending. */
export function hangUp(socket: Duplex, refusal: string): void {
  if (socket.writable) socket.end(refusal);
  socket.resume();
  setTimeout(() => socket.destroy(), LINGER_MS).unref();
}
