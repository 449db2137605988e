import { messageOf } from "../../errors/input-error.js";
import { courierText } from "../../language/catalogue/mail.js";
import { about, type Text } from "../../language/text.js";
import type { Output } from "../../store/centre/outputs.js";
import type { ListenerParts } from "../listener.js";
import { type Endpoint, isAddressRejection, SmtpClient } from "./smtp-client.js";
import { emailQueue, type Queue, userQueue } from "./smtp-queues.js";

const POLL_MS = 20;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

type CourierParts = Pick<ListenerParts, "centre" | "log">;

export interface Courier {
  /** Tries once to deliver all that waits. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Carries outputs to the users who run an SMTP server, and e-mail to `emailServer`. The queues are in the database, so
 * they outlast the process.
 */
export function startCourier(parts: CourierParts, emailServer?: Endpoint): Courier {
  const { centre } = parts;
  const queues = [...centre.registry.users.values()].flatMap(({ code, delivery }) =>
    delivery?.via === "smtp" ? userQueue(centre, code, delivery) : [],
  );
  if (emailServer) queues.push(emailQueue(centre, emailServer));
  const lanes = queues.map((queue) => new Lane(parts, queue));
  const timer = setInterval(() => {
    for (const lane of lanes) lane.poll();
  }, POLL_MS);

  return {
    async flush() {
      await Promise.all(lanes.map((lane) => lane.deliver()));
    },
    async close() {
      clearInterval(timer);
      await Promise.all(lanes.map((lane) => lane.close()));
    },
  };
}

/** One queue's mail, oldest first. No lane waits for another. */
class Lane {
  readonly #parts: CourierParts;
  readonly #queue: Queue;
  #attempt: Promise<void> | undefined;
  #client: SmtpClient | undefined;
  #failures = 0;
  #retryAt = 0;
  #isClosed = false;

  constructor(parts: CourierParts, queue: Queue) {
    this.#parts = parts;
    this.#queue = queue;
  }

  poll(): void {
    if (Date.now() >= this.#retryAt) void this.deliver();
  }

  /** Joins the attempt that is under way, or makes one. It never rejects. */
  deliver(): Promise<void> {
    this.#attempt ??= this.#sendAll()
      .catch((error) => this.#backOff(error))
      .finally(() => {
        this.#attempt = undefined;
      });
    return this.#attempt;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#client?.abort();
    await this.#attempt;
  }

  async #sendAll(): Promise<void> {
    while (this.#next()) await this.#converse();
    if (this.#failures > 0 && !this.#isClosed) this.#note(courierText.caughtUp);
    [this.#failures, this.#retryAt] = [0, 0];
  }

  async #converse(): Promise<void> {
    const client = new SmtpClient(this.#queue.endpoint);
    this.#client = client;
    let hasSent = false;
    try {
      await client.greet();
      // Each is read just before it goes, since SYG may have fetched it meanwhile.
      for (let output = this.#next(); output; output = this.#next()) {
        await this.#send(client, output);
        hasSent = true;
      }
      client.quit();
    } catch (error) {
      client.abort();
      // Some servers take one mail on each connection, which is no reason to pause.
      if (!hasSent) throw error;
    }
  }

  async #send(client: SmtpClient, output: Output): Promise<void> {
    const { to, mail } = this.#queue.letterOf(output);
    try {
      await client.send(to, mail);
      this.#settle(output, { delivered: true });
    } catch (error) {
      const fate = this.#queue.afterRejection(output, error);
      if (!fate) throw error;
      this.#settle(output, { route: fate.route });
      this.#note(fate.note);
      if (isAddressRejection(error)) await client.reset();
    }
  }

  /** A reset or a restore while the mail was on its way may have given its id to another output. */
  #settle(output: Output, changes: Partial<Output>): void {
    const { outputs } = this.#parts.centre.store;
    const current = outputs.find(output);
    if (current?.route === output.route && current.bytes.equals(output.bytes)) outputs.update(output, changes);
  }

  #next(): Output | undefined {
    return this.#isClosed ? undefined : this.#queue.next();
  }

  #backOff(error: unknown): void {
    if (this.#isClosed) return;
    if (this.#failures === 0) this.#note(courierText.cannotDeliver(messageOf(error)));
    this.#retryAt = Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
  }

  #note(line: Text): void {
    const { log } = this.#parts;
    log.note(about(this.#queue.name[log.language], line));
  }
}
