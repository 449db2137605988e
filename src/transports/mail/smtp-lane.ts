import { causeOf } from "../../errors/causes.js";
import { courierText } from "../../language/catalogue/mail.js";
import { about, type Text } from "../../language/text.js";
import type { Output } from "../../store/centre/outputs.js";
import type { ListenerParts } from "../listener.js";
import { type Endpoint, isAddressRejection, SmtpClient } from "./smtp-client.js";
import { nameOf, type Queue } from "./smtp-queues.js";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

export type CourierParts = Pick<ListenerParts, "centre" | "log">;

/** One queue's mail, oldest first. No lane waits for another. */
export class Lane {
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

  get isBusy(): boolean {
    return this.#attempt !== undefined;
  }

  leadsTo(endpoint: Endpoint): boolean {
    return nameOf(endpoint) === nameOf(this.#queue.endpoint);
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
    if (this.#failures === 0) this.#note(courierText.cannotDeliver(causeOf(error)));
    this.#retryAt = Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
  }

  #note(line: Text): void {
    const { log } = this.#parts;
    log.note(about(this.#queue.name[log.language], line));
  }
}
