import { connect, type Socket } from "node:net";
import SMTPConnection from "nodemailer/lib/smtp-connection";
import { CENTRE_ADDRESS } from "../../centre/addressing/mail-header.js";
import { errorCode } from "../../errors/input-error.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";

const GREETING_MS = 5000;
const REPLY_MS = 30_000;

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

const isPermanent = (error: unknown): boolean => ((error as { responseCode?: number }).responseCode ?? 0) >= 500;

/** Whether a server has refused this one mail for good, rather than being unable to take any. */
export function isRejection(error: unknown): boolean {
  return errorCode(error) === "EMESSAGE" && isPermanent(error);
}

/** The same, for the mail's address. */
export function isAddressRejection(error: unknown): boolean {
  return (error as { command?: string }).command === "RCPT TO" && isPermanent(error);
}

/** One conversation with a user's own SMTP server. */
export class SmtpClient {
  readonly #socket: Socket;
  readonly #connection: SMTPConnection;

  constructor({ host, port }: Endpoint) {
    // Our own socket resolves names as the system does; the library would ask DNS before the hosts file.
    this.#socket = connect({ host, port, noDelay: true });
    this.#connection = new SMTPConnection({
      connection: this.#socket,
      name: MAIL_DOMAIN,
      secure: false,
      ignoreTLS: true,
      greetingTimeout: GREETING_MS,
      socketTimeout: REPLY_MS,
    });
    // A failure reaches the step that it interrupts. Between steps, the next one finds the connection closed.
    this.#connection.on("error", () => {});
    greetWithHelo(this.#connection);
  }

  greet(): Promise<void> {
    return this.#step((done) => this.#connection.connect(done));
  }

  send(to: string, mail: Buffer): Promise<void> {
    return this.#step((done) => this.#connection.send({ from: CENTRE_ADDRESS, to: [to] }, mail, done));
  }

  /** Gives up a mail that was refused before its data. */
  reset(): Promise<void> {
    return this.#step((done) => this.#connection.reset(done));
  }

  /** Does not wait for the farewell. */
  quit(): void {
    this.#connection.quit();
    this.#socket.unref();
  }

  abort(): void {
    this.#connection.close();
    this.#socket.destroy();
  }

  #step(start: (done: (error?: Error | null) => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      // The library tells why a connection has ended only after it has said so.
      const ended = () => setImmediate(done, new Error("The connection was closed"));
      const done = (error?: Error | null): void => {
        this.#connection.off("error", done).off("end", ended);
        if (error) reject(error);
        else resolve();
      };
      this.#connection.on("error", done).on("end", ended);
      start(done);
    });
  }
}

/**
 * The library opens with EHLO, and falls back only on a refusal. A gateway that knows only HELO may as well hang up
 * or say nothing, and we need no extension. There is no option for this.
 */
function greetWithHelo(connection: SMTPConnection): void {
  const internals = connection as unknown as { _sendCommand(command: string): void };
  const sendCommand = internals._sendCommand.bind(connection);
  internals._sendCommand = (command) => sendCommand(command.replace(/^EHLO /, "HELO "));
}
