import type { Socket } from "node:net";
import { SMTPServer, type SMTPServerOptions, type SMTPServerSession } from "smtp-server";
import { SMTPConnection, type SMTPConnectionOptions } from "smtp-server/lib/smtp-connection";
import { CENTRE_ADDRESS } from "../../centre/addressing/mail-header.js";

export const CLOSING = 421;

const ENVELOPE_ADDRESS = /^(MAIL FROM|RCPT TO) *: *(?:<[^>]*>|\S*)/i;

/** `smtp-server`, as lenient and as prompt as NACCS gateways need it to be. */
export class GatewayServer extends SMTPServer {
  override connect(socket: Socket, options?: SMTPConnectionOptions | null): void {
    const connection = new GatewayConnection(this, socket, options);
    this.connections.add(connection);
    connection.on("error", (error) => this.emit("error", error));
    connection.init();
  }

  /** Refuses in mid-mail, where the library would wait for an end that may never come. */
  hangUp(session: SMTPServerSession, code: number, reason: string): void {
    const connection = [...this.connections].find((candidate) => candidate.session === session);
    connection?.send(code, reason);
    connection?.close();
  }
}

class GatewayConnection extends SMTPConnection {
  #hasGreeted = false;

  /** The library would hold its greeting back for 100 ms, to catch spammers who talk first. */
  override init(): void {
    super.init();
    this.connectionReady();
  }

  override connectionReady(): void {
    if (!this.#hasGreeted) super.connectionReady();
    this.#hasGreeted = true;
  }

  override send(code: number, text?: string | string[] | null, context?: string | false): void {
    super.send(code, code === CLOSING ? withLimit(String(text), this._server.options) : text, context);
  }

  override handler_MAIL(command: Buffer, done: () => void): void {
    super.handler_MAIL(withCentreAddress(command), done);
  }

  override handler_RCPT(command: Buffer, done: () => void): void {
    super.handler_RCPT(withCentreAddress(command), done);
  }
}

/** The library's refusals do not say what the limit is. */
function withLimit(text: string, { maxCommandLength, socketTimeout = 0, maxClients }: SMTPServerOptions): string {
  if (text.includes("line too long")) return `A command may have at most ${maxCommandLength} bytes.`;
  if (text.startsWith("Timeout")) return `Nothing came for ${socketTimeout / 1000} seconds. Connect again.`;
  if (text.includes("Too many connected")) return `At most ${maxClients} connections may be open. Try again later.`;
  return text;
}

/** The library refuses a bare address. The envelope decides nothing here, so it is shown one that it accepts. */
function withCentreAddress(command: Buffer): Buffer {
  return Buffer.from(command.toString("latin1").replace(ENVELOPE_ADDRESS, `$1:<${CENTRE_ADDRESS}>`), "latin1");
}
