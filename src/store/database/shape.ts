import { memberReader } from "../../runtime/member-reader.js";
import { objectReader, type Reader } from "../../runtime/object-reader.js";
import { type Column, describeColumns, type Stored } from "./columns.js";
import type { Database } from "./database.js";
import { type RowReferences, referencesByKey } from "./row-references.js";

/** What is known of a table once it has been used. */
export interface Shape {
  readonly columns: readonly Column[];
  readonly byKey: string;
  /** In the order of the columns. */
  readonly valuesOf: (row: object) => unknown[];
  readonly keyOf: (row: object) => unknown[];
  readonly toRow: Reader<readonly unknown[], Stored>;
  /** The row as reading would give it. */
  readonly toInsertedRow: Reader<Insertion, Stored>;
  /** The columns of a row, with those that `changes` gives in their place. */
  readonly merge: (row: object, changes: object) => Stored;
  readonly referencesOf: RowReferences;
  /** Its rows can change when another table is written. */
  readonly isKeptByTrigger: boolean;
}

interface Insertion {
  readonly given: readonly unknown[];
  readonly rowid: number | bigint;
}

export function shapeOf(database: Database, table: string, packedColumn?: string): Shape {
  const columns = describeColumns(database, table, packedColumn);
  const key = columns.filter(({ isKey }) => isKey);
  const readKey = memberReader(key.map(({ name }) => name));
  const valuesOf = memberReader(columns.map(({ name }) => name));
  const merged = objectReader<{ values: unknown[]; changed: unknown[] }, unknown>(
    columns.map(({ name, asRead }, index) => [
      name,
      ({ values, changed }) => {
        const value = changed[index];
        return value === undefined ? values[index] : asRead ? asRead(value) : value;
      },
    ]),
  );
  const triggers = database.statement("SELECT sql FROM sqlite_schema WHERE type = 'trigger'").pluck().all();
  return {
    columns,
    byKey: `WHERE ${key.map(assignment).join(" AND ")}`,
    valuesOf,
    keyOf: (row) => {
      const values = readKey(row);
      const missing = values.indexOf(undefined);
      if (missing >= 0) throw new Error(`A key of ${table} lacks ${key[missing]?.name}`);
      return values;
    },
    toRow: objectReader(
      columns.map(({ name, fromStored }, index) => [
        name,
        fromStored ? (stored) => fromStored(stored[index]) : (stored) => stored[index],
      ]),
    ),
    toInsertedRow: objectReader<Insertion, unknown>(
      columns.map(({ name, isKey, defaultValue, fromStored, asRead }, index) => [
        name,
        ({ given, rowid }) => {
          const value = given[index];
          if (value !== undefined) return asRead ? asRead(value) : value;
          return fromStored ? fromStored(defaultValue) : (defaultValue ?? (isKey ? rowid : null));
        },
      ]),
    ),
    merge: (row, changes) => merged({ values: valuesOf(row), changed: valuesOf(changes) }),
    referencesOf: referencesByKey(key),
    isKeptByTrigger: new RegExp(`(INTO|UPDATE|FROM)\\s+${table}\\b`).test(triggers.join()),
  };
}

export const assignment = ({ name }: Column): string => `"${name}" = ?`;
