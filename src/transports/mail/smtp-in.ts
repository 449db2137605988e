import { once } from "node:events";
import type { AddressInfo, Socket } from "node:net";
import type { Exchange } from "../../centre/centre.js";
import { causeOf } from "../../errors/causes.js";
import { InputError } from "../../errors/input-error.js";
import { smtpText } from "../../language/catalogue/mail.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";
import { LIMITS, type Listener, type ListenerParts } from "../listener.js";
import { bodyOf } from "./body.js";
import { CLOSING, GatewayServer } from "./smtp-server.js";

const ORIGIN = "smtp";
const REPLY = { tryLater: 451, tooLarge: 552, unreadable: 554 } as const;

/** Takes mail for the centre. Every recipient is the centre, so nothing is ever relayed. */
export async function listenSmtp(parts: ListenerParts): Promise<Listener> {
  const { log, host, port, limits = LIMITS } = parts;
  const smtp: GatewayServer = new GatewayServer({
    name: MAIL_DOMAIN,
    banner: "naccs-sim",
    disabledCommands: ["AUTH", "STARTTLS", "XCLIENT", "XFORWARD", "WIZ", "SHELL", "KILL"],
    disableReverseLookup: true,
    size: limits.requestBytes,
    maxCommandLength: limits.lineBytes,
    socketTimeout: limits.idleMs,
    maxClients: limits.connections,
    onConnect: (_session, greet) => greet(),
    onData(stream, session, reply) {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk: Buffer) => {
        if (!stream.sizeExceeded) return void chunks.push(chunk);
        stream.destroy();
        const reason = smtpText.tooLarge(limits.requestBytes);
        log.note(smtpText.refused(reason));
        smtp.hangUp(session, REPLY.tooLarge, reason.en);
      });
      stream.on("end", () => {
        if (!stream.sizeExceeded) reply(...answerMail(parts, Buffer.concat(chunks)));
      });
    },
  });

  const sockets = new Set<Socket>();
  smtp.server.on("connection", (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  await new Promise<void>((resolve, reject) => smtp.once("error", reject).listen(port, host, resolve));
  smtp.on("error", (error) => log.note(smtpText.connectionFailed(causeOf(error))));

  return {
    port: (smtp.server.address() as AddressInfo).port,
    async close() {
      const closed = once(smtp.server.close(), "close");
      for (const connection of smtp.connections) connection.send(CLOSING, "The centre is stopping");
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

/** A refusal, or the text of a 250. When that is returned, the mail's messages have been committed. */
function answerMail({ centre, log }: ListenerParts, mail: Buffer): [refusal: Error | null, accepted?: string] {
  try {
    log.exchanges(centre.catchUp());
    const { bytes, charset } = bodyOf(centre.layouts, mail);
    const exchanges = centre.receiveAll(bytes, ORIGIN, "smtp", charset);
    if (exchanges.length === 0) {
      throw new InputError(smtpText.noHeader);
    }
    log.exchanges(exchanges);
    return [null, summaryOf(exchanges)];
  } catch (error) {
    const [responseCode, reason] =
      error instanceof InputError
        ? [REPLY.unreadable, error.text]
        : [REPLY.tryLater, smtpText.notStored(causeOf(error))];
    log.note(smtpText.refused(reason));
    return [Object.assign(new Error(reason.en), { responseCode })];
  }
}

/** A sender whose user code is wrong has no mailbox, and can learn of it only here. */
function summaryOf(exchanges: readonly Exchange[]): string {
  const refused = exchanges.filter(({ entry }) => !entry.accepted);
  const first = refused[0] ? `, the first with ${refused[0].entry.resultCode}` : "";
  return `Committed: ${exchanges.length - refused.length} accepted, ${refused.length} refused${first}`;
}
