import type { Paging } from "../procedure.js";

/** Pages through a list that is already at hand, in the order of its keys. */
export function pagingOf<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Paging<Row> {
  return { fetch: (after, limit) => rows.filter((row) => keyOf(row) > after).slice(0, limit), keyOf };
}
