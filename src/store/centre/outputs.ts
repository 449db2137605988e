import { Table } from "../database/table.js";

/** 宛管形式: `Q` at once to the sender, `Z` later to an earlier sender, `C` to another party, `K` a management document. */
export type Destination = "Q" | "Z" | "C" | "K";

/**
 * The one way by which an output leaves: a queue of a transport, the `response` to its request, or `held` for SYG.
 * An `email` goes to the mail server if one is named, and otherwise to the spool.
 */
export type Route = "spool" | "http" | "mailbox" | "smtp" | "email" | "response" | "held";

export interface Output {
  /** Rises in the order of output. */
  readonly id: number;
  readonly journalId: number;
  readonly recipient: string;
  readonly outputCode: string;
  readonly destination: Destination;
  readonly route: Route;
  /** A delayed reply waits until this instant of the host's own clock, in milliseconds. */
  readonly notBefore: number;
  readonly delivered: boolean;
  /** The journal entry of the SYG that last fetched it, or 0. */
  readonly resentBy: number;
  /** What a POP3 client knows it by. Blank until its mailbox is first opened. */
  readonly mailboxUid: string;
  /** Filled for the e-mail copy of an output, whose bytes are the whole mail and no wire message. */
  readonly emailAddress: string;
  readonly bytes: Buffer;
}

const WAITING = "WHERE NOT delivered AND route = @route AND notBefore <= @instant";

/** Every output as wire bytes, and every e-mail. Those not yet delivered are the transports' queues. */
export class Outputs extends Table<Output, "id"> {
  protected readonly name = "outputs";

  waiting(route: Route, limit: number): Output[] {
    return this.select(`${WAITING} ORDER BY id LIMIT @limit`, { route, limit, instant: Date.now() });
  }

  waitingFor(recipient: string, route: Route, limit: number): Output[] {
    const clause = `${WAITING} AND recipient = @recipient ORDER BY id LIMIT @limit`;
    return this.select(clause, { recipient, route, limit, instant: Date.now() });
  }

  /** Whether any waits on a route, delayed ones included. */
  hasUndelivered(route: Route): boolean {
    return this.select("WHERE NOT delivered AND route = @route LIMIT 1", { route }).length > 0;
  }

  ofEntry(journalId: number): Output[] {
    return this.select("WHERE journalId = @journalId AND emailAddress = '' ORDER BY id", { journalId });
  }

  emailsOfEntry(journalId: number): Output[] {
    return this.select("WHERE journalId = @journalId AND emailAddress <> '' ORDER BY id", { journalId });
  }

  resentBy(journalId: number): Output[] {
    return this.select("WHERE resentBy > 0 AND resentBy = @journalId ORDER BY id", { journalId });
  }

  /** What a message caused, and what it fetched again. */
  answering(journalId: number): Output[] {
    return [...this.ofEntry(journalId), ...this.resentBy(journalId)];
  }

  markDelivered({ id }: Pick<Output, "id">): void {
    this.run("UPDATE outputs SET delivered = TRUE WHERE id = @id", { id });
  }
}
