import * as z from "zod";
import type { Journal, JournalEntry, JournalQuery } from "../../store/centre/journal.js";

const PAGE_SIZE = 50;

/** Codes are in half-width capitals, whatever an input method made of them. A form sends its blank fields too. */
const code = z
  .string()
  .transform((text) => text.normalize("NFKC").trim().toUpperCase() || undefined)
  .optional();
const id = z.coerce.number().int().min(0).optional();

/** What the address of a journal page says. */
export const journalView = z.object({
  sender: code,
  procedure: code,
  result: code,
  reference: code,
  before: id,
  after: id,
});

export type JournalView = z.infer<typeof journalView>;
export type Filters = Omit<JournalView, "before" | "after">;

export const OUTCOMES: ReadonlyMap<string | undefined, Partial<JournalQuery>> = new Map([
  ["ACCEPTED", { accepted: true }],
  ["REFUSED", { failed: true }],
]);

export interface JournalPage {
  /** Newest first. */
  readonly entries: readonly JournalEntry[];
  /** The addresses of its neighbours, where it has them. */
  readonly newer: string | undefined;
  readonly older: string | undefined;
}

export function journalPath(view: JournalView): string {
  const given = Object.entries(view).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
  return query.size > 0 ? `/?${query}` : "/";
}

/** Pages start at an id rather than an offset, so they stay put as messages arrive, and cost the same at any depth. */
export function readPage(journal: Journal, { before, after, ...filters }: JournalView): JournalPage {
  const { result, ...others } = filters;
  const query = { ...others, ...(OUTCOMES.get(result) ?? { resultCode: result }) };
  const newestFirst = after === undefined;
  const found = journal.list({ ...query, before, after, newestFirst, limit: PAGE_SIZE });
  const entries = newestFirst ? found : found.reverse();

  const beyond = (edge: Pick<JournalView, "before" | "after">): string | undefined =>
    journal.list({ ...query, ...edge, limit: 1 }).length > 0 ? journalPath({ ...filters, ...edge }) : undefined;
  const [first, last] = [entries[0], entries.at(-1)];
  return { entries, newer: first && beyond({ after: first.id }), older: last && beyond({ before: last.id }) };
}
