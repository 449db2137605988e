import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { pop3Text } from "../../language/catalogue/mail.js";
import { hangUp } from "../hang-up.js";
import { LIMITS, type Limits, type Listener, type ListenerParts } from "../listener.js";
import { ok, refusal, Session } from "./pop3-session.js";

/** Serves each user's mailbox: the outputs that wait on the route `mailbox`. */
export async function listenPop3({ centre, log, host, port, limits = LIMITS }: ListenerParts): Promise<Listener> {
  const sockets = new Set<Socket>();
  const inUse = new Set<string>();
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    // A client that vanishes is no error of ours, and "close" follows.
    socket.on("error", () => {}).on("close", () => sockets.delete(socket));
    const isSurplus = [...sockets].filter(({ writable }) => writable).length >= limits.connections;
    sockets.add(socket);
    if (isSurplus) hangUp(socket, refusal(`[SYS/TEMP] Too many connections: the limit is ${limits.connections}.`));
    else converse(socket, new Session({ centre, log, inUse }), limits);
  });
  await once(server.listen(port, host), "listening");
  server.on("error", (error) => log.crash(pop3Text.cannotAccept, error));

  return {
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

/** Answers line by line, and reads no further while the client has answers still to take. */
function converse(socket: Socket, session: Session, { lineBytes, idleMs }: Limits): void {
  let unread = "";

  function refuse(reason: string): void {
    session.end();
    hangUp(socket, refusal(reason));
  }

  function answerLines(): void {
    while (socket.writable && !socket.writableNeedDrain) {
      const length = unread.indexOf("\n") + 1;
      if ((length || unread.length) > lineBytes) {
        refuse(`The line is too long: the limit is ${lineBytes} bytes.`);
      } else if (length > 0) {
        socket.write(session.answer(unread.slice(0, length)), "latin1");
        unread = unread.slice(length);
        if (session.hasEnded) socket.destroySoon();
      } else if (socket.readableEnded) {
        session.end();
        socket.end();
      } else {
        socket.resume();
        return;
      }
    }
    if (socket.writable) socket.pause();
  }

  socket.on("data", (chunk: Buffer) => {
    if (socket.writable) unread += chunk.toString("latin1");
    answerLines();
  });
  socket.on("drain", answerLines).on("end", answerLines);
  socket.on("close", () => session.end());
  socket.setTimeout(idleMs, () => refuse(`Idle for too long: the limit is ${idleMs / 1000} seconds.`));
  socket.write(ok("naccs-sim POP3 is ready."));
}
