import type { Text } from "../../language/text.js";
import type { Stamp } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

export interface JournalEntry {
  readonly id: number;
  readonly receivedAt: Stamp;
  /** Where the message came from, such as a file's name. */
  readonly origin: string;
  readonly procedure: string;
  readonly sender: string;
  readonly accepted: boolean;
  /** The code in the first slot. */
  readonly resultCode: string;
  /** One line for each error, warning or failed unit, in English. */
  readonly reasons: readonly string[];
  /** Release 0.1.0 stored none. */
  readonly japaneseReasons: readonly string[];
  /** The units of internal processing that failed although the message was accepted. */
  readonly failedUnits: readonly { readonly number: string; readonly code: string }[];
  /** The kind of fault that was injected for it, if any. */
  readonly fault: string;
  /** A stub answered, and no procedure ran. */
  readonly scripted: boolean;
  /** As text, with CRLF line ends and its passwords masked. */
  readonly message: string;
}

export function reasonsOf({ reasons, japaneseReasons }: Pick<JournalEntry, "reasons" | "japaneseReasons">): Text[] {
  return reasons.map((en, index) => ({ en, ja: japaneseReasons[index] ?? en }));
}

/** One page of a list. */
export interface IdRange {
  /** Ids, themselves excluded: the last id of one page asks for the next. */
  readonly after?: number | undefined;
  readonly before?: number | undefined;
  readonly limit: number;
  readonly newestFirst?: boolean | undefined;
}

/** Which entries to list. What is left out does not narrow the list. */
export interface JournalQuery extends IdRange {
  readonly sender?: string | undefined;
  readonly procedure?: string | undefined;
  readonly accepted?: boolean | undefined;
  /** Only those that were refused, or have a failed unit. */
  readonly failed?: boolean | undefined;
  /** That of the message, or of a failed unit. */
  readonly resultCode?: string | undefined;
  /** A number or a call that the entry touched. */
  readonly reference?: string | undefined;
}

const FILTERS = ["sender", "procedure", "accepted", "resultCode"] as const;
/** The plus keeps SQLite from starting at the journal, where another filter may match every entry. */
const TOUCHING = "JOIN journalReferences ON id = +journalId AND number = @reference";
const WITH_FAILED_UNIT = "AND failedUnits <> '[]' AND instr(failedUnits, @unit)";
const PAGE_SIZE = 500;

/** Every message that the centre has answered. */
export class Journal extends Table<JournalEntry, "id"> {
  protected readonly name = "journal";
  protected override readonly packedColumn = "message";

  get isEmpty(): boolean {
    return this.list({ limit: 1 }).length === 0;
  }

  /** Messages and failed units are each found by an index of their own, and then merged. */
  list(query: JournalQuery): JournalEntry[] {
    const { failed, accepted, resultCode, limit, newestFirst } = query;
    const wholes = failed && accepted ? [] : this.#select(failed ? { ...query, accepted: false } : query);
    if (!failed && resultCode === undefined) return wholes;
    const unit = resultCode === undefined ? "" : `"code":${JSON.stringify(resultCode)}`;
    const inUnits = this.#select({ ...query, resultCode: undefined }, unit);
    const both = [...wholes, ...inUnits].sort((one, other) => (newestFirst ? other.id - one.id : one.id - other.id));
    return both.slice(0, limit);
  }

  #select(query: JournalQuery, unit?: string): JournalEntry[] {
    const { after = 0, before = Number.MAX_SAFE_INTEGER, accepted, newestFirst } = query;
    const filters = equalities(FILTERS.filter((name) => query[name] !== undefined));
    const [join, id] = query.reference === undefined ? ["", "id"] : [TOUCHING, "journalId"];
    const where = `WHERE ${id} > @after AND ${id} < @before ${filters && `AND ${filters}`} ${unit === undefined ? "" : WITH_FAILED_UNIT}`;
    const clause = `${join} ${where} ORDER BY ${id} ${newestFirst ? "DESC" : "ASC"} LIMIT @limit`;
    return this.select(clause, { ...query, after, before, unit, accepted: Number(accepted) });
  }

  /** Every entry that matches, oldest first, a page at a time. */
  *pages(query: Omit<JournalQuery, "limit" | "newestFirst">): Generator<JournalEntry[]> {
    const pageAfter = (after: number | undefined) => this.list({ ...query, after, limit: PAGE_SIZE });
    for (let page = pageAfter(query.after); page.length > 0; page = pageAfter(page.at(-1)?.id)) yield page;
  }

  /** Removes the entries from before a time, but for those with an output that waits. A server can write between pages. */
  prune(before: Stamp): { removed: number; kept: number } {
    const counts = { removed: 0, kept: 0 };
    const waiting = "SELECT 1 FROM outputs WHERE journalId = @id AND NOT delivered LIMIT 1";
    for (const page of this.pages({})) {
      this.database.transaction(() => {
        for (const entry of page.filter(({ receivedAt }) => receivedAt < before)) {
          const isKept = this.query(waiting, entry).length > 0;
          counts[isKept ? "kept" : "removed"]++;
          if (isKept) continue;
          this.run("DELETE FROM outputs WHERE journalId = @id", entry);
          this.run("DELETE FROM journalReferences WHERE journalId = @id", entry);
          this.remove(entry);
        }
      });
    }
    return counts;
  }
}
