import type { Database } from "./database.js";

export type Stored = Record<string, unknown>;

/** A column's default in the migration says what it holds: `FALSE` a flag, `'{}'` or `'[]'` JSON. */
export interface Column {
  readonly name: string;
  readonly kind: "plain" | "flag" | "json";
  readonly isKey: boolean;
  /** As SQLite stores it; null for a column that has none. */
  readonly defaultValue: unknown;
}

const KINDS: Readonly<Record<string, Column["kind"]>> = { FALSE: "flag", "'{}'": "json", "'[]'": "json" };

export function describeColumns(database: Database, table: string): Column[] {
  type Described = { name: string; pk: number; dflt_value: string | null };
  const described = database
    .statement("SELECT name, pk, dflt_value FROM pragma_table_info(?)")
    .all(table) as Described[];
  return described.map(({ name, pk, dflt_value: expression }) => ({
    name,
    kind: KINDS[expression ?? ""] ?? "plain",
    isKey: pk > 0,
    defaultValue: expression && database.statement(`SELECT ${expression}`).pluck().get(),
  }));
}

export function toStored({ kind }: Column, value: unknown): unknown {
  return kind === "plain" ? value : kind === "flag" ? Number(Boolean(value)) : JSON.stringify(value);
}

export function fromStored({ kind }: Column, value: unknown): unknown {
  return kind === "plain" ? value : kind === "flag" ? value === 1 : JSON.parse(value as string);
}
