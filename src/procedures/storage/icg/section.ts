import { pagingOf } from "../../common/paging.js";
import type { Context, Paging } from "../../procedure.js";
import type { CargoValues } from "../common/cargo-values.js";

/** What every section starts with. */
export type Summary = CargoValues & { readonly section: string; readonly status: string; readonly cargoKind: string };

export type Section = (context: Context<"ICG">, cargo: Summary) => void;

/** For a list that has no key of its own. */
export function byPosition<Row extends object>(rows: readonly Row[]): Paging<Row & { readonly position: string }> {
  const numbered = rows.map((row, index) => ({ ...row, position: String(index).padStart(6, "0") }));
  return pagingOf(numbered, ({ position }) => position);
}
