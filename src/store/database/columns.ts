import type { Database } from "./database.js";
import { pack, unpack } from "./packing.js";

export type Stored = Record<string, unknown>;

/** How a property of a row becomes what SQLite stores, and back. Most are stored as they are. */
interface Storage {
  readonly toStored?: (value: unknown) => unknown;
  readonly fromStored?: (stored: unknown) => unknown;
  /** What reading would give for a value, where that is not the value itself. */
  readonly asRead?: (value: unknown) => unknown;
}

export interface Column extends Storage {
  readonly name: string;
  readonly isKey: boolean;
  /** As SQLite stores it; null for a column that has none. */
  readonly defaultValue: unknown;
}

const FLAG: Storage = { toStored: (value) => (value ? 1 : 0), fromStored: (stored) => stored === 1, asRead: Boolean };
const AS_JSON: Storage = {
  toStored: (value) => JSON.stringify(value),
  fromStored: (stored) => (stored === "[]" ? [] : stored === "{}" ? {} : JSON.parse(stored as string)),
};

const recoded = (recode: (bytes: Buffer) => Buffer) => (value: unknown) =>
  typeof value === "string" ? recode(Buffer.from(value)).toString() : recode(value as Buffer);
const PACKED: Storage = { toStored: recoded(pack), fromStored: recoded(unpack) };

/** A column's default in the migration says what it holds: `FALSE` a flag, `'{}'` or `'[]'` JSON. */
const BY_DEFAULT: Readonly<Record<string, Storage>> = { FALSE: FLAG, "'{}'": AS_JSON, "'[]'": AS_JSON };

export function storedAs({ toStored }: Column, value: unknown): unknown {
  return toStored ? toStored(value) : value;
}

export function describeColumns(database: Database, table: string, packedColumn?: string): Column[] {
  type Described = { name: string; pk: number; dflt_value: string | null };
  const described = database
    .statement("SELECT name, pk, dflt_value FROM pragma_table_info(?)")
    .all(table) as Described[];
  return described.map(({ name, pk, dflt_value: expression }) => ({
    name,
    isKey: pk > 0,
    defaultValue: expression && database.statement(`SELECT ${expression}`).pluck().get(),
    ...(name === packedColumn ? PACKED : BY_DEFAULT[expression ?? ""]),
  }));
}
