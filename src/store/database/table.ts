import type { Statement } from "better-sqlite3";
import { objectReader, type Reader } from "../../runtime/object-reader.js";
import { type Column, describeColumns, fromStored, type Stored, toStored } from "./columns.js";
import type { Database } from "./database.js";
import { type RowReferences, referencesByKey } from "./row-references.js";

/** One page of a long list. */
export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export const SLICE = "LIMIT @limit OFFSET @offset";

/** What is known of a table once it has been used. */
interface Shape {
  readonly columns: readonly Column[];
  readonly key: readonly Column[];
  readonly byKey: string;
  readonly toRow: Reader<readonly unknown[], Stored>;
  readonly referencesOf: RowReferences;
}

/**
 * One table, whose columns are named as its rows' properties are. Other properties of an argument are ignored, so a
 * row or a procedure's input can serve as a key. What is not yet known is `""`, as on the wire.
 */
export abstract class Table<Row extends object, Key extends keyof Row> {
  protected abstract readonly name: string;
  protected readonly database: Database;
  readonly #selections = new Map<string, Statement>();
  #knownShape: Shape | undefined;
  #insertion: Statement | undefined;

  constructor(database: Database) {
    this.database = database;
  }

  find(key: Pick<Row, Key>): Row | undefined {
    const values = this.#selection(this.#shape.byKey).get(this.#keyOf(key)) as unknown[] | undefined;
    return values && this.#toRow(values);
  }

  /** For a row that another row refers to, and whose absence is therefore a bug. */
  get(key: Pick<Row, Key>): Row {
    const row = this.find(key);
    if (!row) throw new Error(`${this.name} has no row ${JSON.stringify(this.#keyOf(key))}`);
    return row;
  }

  /** Inserts a row. Columns left out take their defaults, and an `id` the next number. */
  insert(row: Partial<Row>): Row {
    const { columns } = this.#shape;
    this.#insertion ??= this.database.statement(`INSERT INTO ${this.name} VALUES (${columns.map(() => "?")})`);
    const values = columns.map((column) => {
      const value = (row as Stored)[column.name];
      return value === undefined ? column.defaultValue : toStored(column, value);
    });
    const { lastInsertRowid } = this.#insertion.run(values);
    const inserted = this.#toRow(
      values.map((value, index) => value ?? (columns[index]?.isKey ? lastInsertRowid : null)),
    );
    this.#noteWritten(inserted);
    return inserted;
  }

  /** Changes the given columns of a row that exists, and returns it. */
  update(key: Pick<Row, Key>, changes: Partial<Row>): Row {
    const given = this.#shape.columns.filter(({ name, isKey }) => !isKey && (changes as Stored)[name] !== undefined);
    if (given.length > 0) {
      const values = given.map((column) => toStored(column, (changes as Stored)[column.name]));
      const sql = `UPDATE ${this.name} SET ${given.map(assignment)} ${this.#shape.byKey}`;
      this.database.statement(sql).run(values, this.#keyOf(key));
      this.#noteWritten(key);
    }
    return this.get(key);
  }

  /** The same for a row that has just been read. It is written only if something differs. */
  revise(row: Row, changes: Partial<Row>): Row {
    const isSame = (Object.keys(changes) as (keyof Row)[]).every((name) => changes[name] === row[name]);
    if (!isSame) return this.update(row, changes);
    this.#noteWritten(row);
    return row;
  }

  /** Inserts a row, or changes the given columns of the one that has its key. */
  save(row: Pick<Row, Key> & Partial<Row>): Row {
    return this.find(row) ? this.update(row, row) : this.insert(row);
  }

  remove(key: Pick<Row, Key>): void {
    const { changes } = this.database.statement(`DELETE FROM ${this.name} ${this.#shape.byKey}`).run(this.#keyOf(key));
    if (changes > 0) this.#noteWritten(key);
  }

  /** The rows that a clause such as `WHERE vessel = @vessel ORDER BY billNumber` finds. */
  protected select(clause: string, parameters: object = {}): Row[] {
    return (this.#selection(clause).all(parameters) as unknown[][]).map((values) => this.#toRow(values));
  }

  protected count(clause: string, parameters: object = {}): number {
    const sql = `SELECT count(*) AS count FROM ${this.name} ${clause}`;
    return this.query<{ count: number }>(sql, parameters)[0]?.count ?? 0;
  }

  protected query<Result>(sql: string, parameters: object = {}): Result[] {
    return this.database.statement(sql).all(parameters) as Result[];
  }

  protected run(sql: string, parameters: object = {}): void {
    this.database.statement(sql).run(parameters);
  }

  get #shape(): Shape {
    if (!this.#knownShape) {
      const columns = describeColumns(this.database, this.name);
      const key = columns.filter(({ isKey }) => isKey);
      this.#knownShape = {
        columns,
        key,
        byKey: `WHERE ${key.map(assignment).join(" AND ")}`,
        toRow: objectReader(
          columns.map((column, index) => [column.name, (values) => fromStored(column, values[index])]),
        ),
        referencesOf: referencesByKey(key),
      };
    }
    return this.#knownShape;
  }

  #noteWritten(key: object): void {
    for (const reference of this.#shape.referencesOf(key)) this.database.written.push(reference);
  }

  #selection(clause: string): Statement {
    let statement = this.#selections.get(clause);
    if (!statement) {
      statement = this.database.statement(`SELECT ${this.name}.* FROM ${this.name} ${clause}`).raw();
      this.#selections.set(clause, statement);
    }
    return statement;
  }

  #keyOf(row: object): unknown[] {
    return this.#shape.key.map(({ name }) => {
      const value = (row as Stored)[name];
      if (value === undefined) throw new Error(`A key of ${this.name} lacks ${name}`);
      return value;
    });
  }

  #toRow(values: readonly unknown[]): Row {
    return this.#shape.toRow(values) as Row;
  }
}

const assignment = ({ name }: Column): string => `"${name}" = ?`;

/** `"a" = @a AND "b" = @b` */
export function equalities(names: readonly string[]): string {
  return names.map((name) => `"${name}" = @${name}`).join(" AND ");
}

/** A column of stamps lies in `@period`, a day or a month. */
export function inPeriod(column: string): string {
  return `${column} > @period AND ${column} < @period || 'Z'`;
}
