import { addDays, dayOf, type Stamp } from "../../time/stamp.js";
import { pack } from "../database/packing.js";
import { Table } from "../database/table.js";
import type { IdRange } from "./journal.js";

/** 宛管形式: `Q` at once to the sender, `Z` later to an earlier sender, `C` to another party, `K` a management document. */
export type Destination = "Q" | "Z" | "C" | "K";

/**
 * The one way by which an output leaves: a queue of a transport, the `response` to its request, or `held` for SYG.
 * An `email` goes to the mail server if one is named, and otherwise to the spool. One that nobody fetched in time has
 * `expired`, and only the journal has it.
 */
export type Route = "spool" | "http" | "mailbox" | "smtp" | "email" | "response" | "held" | "expired";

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
  /** What a POP3 client knows it by. Blank for other routes, and in a database of 0.1.0 until its mailbox is opened. */
  readonly mailboxUid: string;
  /** Filled for the e-mail copy of an output, whose bytes are the whole mail and no wire message. */
  readonly emailAddress: string;
  readonly bytes: Buffer;
  /** Of `bytes`. */
  readonly size: number;
}

/** What a mailbox lists of an output. */
export interface MailSummary extends Pick<Output, "id" | "mailboxUid" | "size"> {
  /** Without its padding. Only ASCII is shown as it is. */
  readonly subject: string;
}

/** NACCS keeps an output that nobody fetches for this many calendar days, the day of its delivery included. */
const KEPT_DAYS = 7;
const FETCHED_ROUTES: readonly Route[] = ["mailbox", "held", "smtp"];
const MADE_AT = "(SELECT receivedAt FROM journal WHERE id = outputs.journalId)";
/** SYG delivers an output anew. */
const DELIVERED_AT = `coalesce((SELECT receivedAt FROM journal WHERE id = nullif(outputs.resentBy, 0)), ${MADE_AT})`;

/** An output that was delivered before this has expired. */
const keptSince = (now: Stamp): Stamp => `${addDays(dayOf(now), 1 - KEPT_DAYS)}0000`;

const RECEIVED = "WHERE recipient = @recipient AND emailAddress = ''";
const WAITING = "WHERE NOT delivered AND route = @route AND notBefore <= @instant";

/** Every output as wire bytes, and every e-mail. Those not yet delivered are the transports' queues. */
export class Outputs extends Table<Output, "id"> {
  protected readonly name = "outputs";
  protected override readonly packedColumn = "bytes";

  override insert(output: Partial<Output>): Output {
    const inserted = super.insert({ size: output.bytes?.length ?? 0, ...output });
    if (inserted.route !== "mailbox") return inserted;
    // Its header keeps its padding, so that SQL can list the subjects of a whole mailbox.
    const bytes = pack(inserted.bytes, inserted.bytes.indexOf("\n"));
    this.run("UPDATE outputs SET bytes = @bytes WHERE id = @id", { id: inserted.id, bytes });
    return inserted;
  }

  waiting(route: Route, limit: number): Output[] {
    return this.select(`${WAITING} ORDER BY id LIMIT @limit`, { route, limit, instant: Date.now() });
  }

  waitingFor(recipient: string, route: Route, limit: number): Output[] {
    const clause = `${WAITING} AND recipient = @recipient ORDER BY id LIMIT @limit`;
    return this.select(clause, { recipient, route, limit, instant: Date.now() });
  }

  /** `subject` is where the output header has it. */
  mailsOf(recipient: string, subject: { start: number; end: number }): MailSummary[] {
    // One JSON text crosses from SQLite far quicker than tens of thousands of rows do.
    const [found] = this.query<{ mails: string }>(
      `SELECT json_group_array(json_array(id, mailboxUid, size, subject)) AS mails FROM (
         SELECT id, mailboxUid, size,
           iif(instr(substr(bytes, 1, @end), x'01'), NULL, trim(substr(bytes, @start + 1, @end - @start))) AS subject
         FROM outputs ${WAITING} AND recipient = @recipient ORDER BY id)`,
      { recipient, route: "mailbox", instant: Date.now(), ...subject },
    );
    const mails: [number, string, number, string | null][] = JSON.parse(found?.mails ?? "[]");
    // What SYG has moved here has a packed header.
    const subjectOf = (id: number): string =>
      this.get({ id }).bytes.toString("utf8", subject.start, subject.end).trim();
    return mails.map(([id, mailboxUid, size, shown]) => ({ id, mailboxUid, size, subject: shown ?? subjectOf(id) }));
  }

  /** Those for whom any waits on a route. It steps from one recipient to the next, however much each has. */
  recipientsOn(route: Route): string[] {
    if (!this.hasUndelivered(route)) return [];
    const rows = this.query<{ code: string }>(
      `WITH RECURSIVE recipients(code) AS (
         SELECT '' UNION ALL
         SELECT (SELECT min(recipient) FROM outputs WHERE NOT delivered AND recipient > code)
         FROM recipients WHERE code IS NOT NULL)
       SELECT code FROM recipients
       WHERE EXISTS (SELECT 1 FROM outputs WHERE NOT delivered AND recipient = code AND route = @route)`,
      { route },
    );
    return rows.map(({ code }) => code);
  }

  /** Ends the wait of what SYG and POP3 have not fetched in time. Whoever fetches calls it first. */
  expire(now: Stamp, recipient: string): void {
    const waiting = "WHERE NOT delivered AND route = @route AND recipient = @recipient";
    for (const route of FETCHED_ROUTES) {
      const parameters = { route, recipient, since: keptSince(now) };
      // While the first in a queue is in time, the rest need no look.
      const [first] = this.query<{ isOld: number }>(
        `SELECT ${MADE_AT} < @since AS isOld FROM outputs ${waiting} ORDER BY id LIMIT 1`,
        parameters,
      );
      if (!first?.isOld) continue;
      this.run(
        `UPDATE outputs SET route = 'expired', delivered = TRUE ${waiting} AND ${DELIVERED_AT} < @since`,
        parameters,
      );
    }
  }

  /** Whether any waits on a route, delayed ones included. */
  hasUndelivered(route: Route): boolean {
    return this.select("WHERE NOT delivered AND route = @route LIMIT 1", { route }).length > 0;
  }

  ofEntry(journalId: number): Output[] {
    return this.select("WHERE journalId = @journalId AND emailAddress = '' ORDER BY id", { journalId });
  }

  /** Whatever became of them. */
  receivedBy(
    recipient: string,
    { after = 0, before = Number.MAX_SAFE_INTEGER, limit, newestFirst }: IdRange,
  ): Output[] {
    const clause = `${RECEIVED} AND id > @after AND id < @before ORDER BY id ${newestFirst ? "DESC" : "ASC"} LIMIT @limit`;
    return this.select(clause, { recipient, after, before, limit });
  }

  countsFor(recipient: string): { total: number; waiting: number } {
    const waiting =
      "INDEXED BY outputs_waiting_for WHERE NOT delivered AND recipient = @recipient AND route <> 'email'";
    return { total: this.count(RECEIVED, { recipient }), waiting: this.count(waiting, { recipient }) };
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
