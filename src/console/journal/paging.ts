import type { IdRange } from "../../store/centre/journal.js";

const PAGE_SIZE = 50;

/** Where a page starts: below one id, or above one. */
export type Edge = { readonly before?: number | undefined; readonly after?: number | undefined };

export interface Paged<Row> {
  /** Newest first. */
  readonly rows: readonly Row[];
  readonly newer: Edge | undefined;
  readonly older: Edge | undefined;
}

/** Pages start at an id rather than an offset, so they stay put as messages arrive, and cost the same at any depth. */
export function pageOf<Row extends { readonly id: number }>(
  list: (range: IdRange) => Row[],
  { before, after }: Edge,
  limit = PAGE_SIZE,
): Paged<Row> {
  const newestFirst = after === undefined;
  const found = list({ before, after, newestFirst, limit });
  const rows = newestFirst ? found : found.reverse();

  const beyond = (edge: Edge): Edge | undefined => (list({ ...edge, limit: 1 }).length > 0 ? edge : undefined);
  const [first, last] = [rows[0], rows.at(-1)];
  return { rows, newer: first && beyond({ after: first.id }), older: last && beyond({ before: last.id }) };
}
