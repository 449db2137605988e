import type { Reference } from "../../wire/references/reference.js";
import { Table } from "../database/table.js";

/** Enough to reach past one message for a whole vessel. */
const RECENT_ROWS = 21_000;

interface EntryReference extends Reference {
  readonly journalId: number;
}

/** What each journal entry touched. `Journal.list` finds the entries of a number. */
export class JournalReferences extends Table<EntryReference, "number" | "journalId"> {
  protected readonly name = "journalReferences";

  /** Keeps what an entry named, and what has been written since the entry before it. */
  record(journalId: number, named: readonly Reference[]): void {
    // The rows go first: they know what a number is, even where it stood in the wrong item.
    const kinds = new Map<string, Reference["kind"]>();
    for (const references of [this.database.written.splice(0), named]) {
      for (const { number, kind } of references)
        if ((kinds.get(number) ?? "number") === "number") kinds.set(number, kind);
    }
    const insertion = this.database.statement("INSERT OR IGNORE INTO journalReferences VALUES (?, ?, ?)");
    for (const [number, kind] of kinds) insertion.run(number, journalId, kind);
  }

  /** Calls first, then cargo, then other numbers. One entry may have twenty thousand. */
  ofEntry(journalId: number, limit: number): Reference[] {
    const sql = `SELECT kind, number FROM journalReferences WHERE journalId = @journalId
      ORDER BY kind <> 'call', kind = 'number', number LIMIT @limit`;
    return this.query(sql, { journalId, limit });
  }

  countOfEntry(journalId: number): number {
    return this.count("WHERE journalId = @journalId", { journalId });
  }

  /** The numbers that start with some text, in order, each with the kind that its newest entry gave it. */
  startingWith(start: string, limit: number): Reference[] {
    const next = (comparison: string, number: string): Reference | undefined => {
      const sql = `SELECT kind, number FROM journalReferences
        WHERE number = (SELECT min(number) FROM journalReferences WHERE number ${comparison} @number)
        ORDER BY journalId DESC LIMIT 1`;
      return this.query<Reference>(sql, { number })[0];
    };
    // Stepping from number to number passes over the thousands of entries that one call may have.
    const found: Reference[] = [];
    for (let at = next(">=", start); at?.number.startsWith(start) && found.length < limit; at = next(">", at.number)) {
      found.push(at);
    }
    return found;
  }

  /** The numbers that hold some text after their start. No index helps, so this reads them all. */
  holding(part: string, limit: number): Reference[] {
    const sql = `SELECT kind, number, max(journalId) AS newest FROM journalReferences WHERE instr(number, @part) > 1
      GROUP BY number ORDER BY number LIMIT @limit`;
    return this.query(sql, { part, limit });
  }

  /** What some entries touched, in the order in which it first came up. */
  ofRange({ from, to }: { from: number; to: number }, limit: number): Reference[] {
    const sql = `SELECT kind, number, min(journalId) AS first FROM journalReferences WHERE journalId BETWEEN @from AND @to
      GROUP BY number ORDER BY first, number LIMIT @limit`;
    return this.query(sql, { from, to, limit });
  }

  /** What the newest entries touched, newest first. */
  recent(): Reference[] {
    return this.query(`SELECT kind, number, max(journalId) AS newest
      FROM (SELECT * FROM journalReferences ORDER BY journalId DESC LIMIT ${RECENT_ROWS})
      GROUP BY number ORDER BY newest DESC, number`);
  }
}
