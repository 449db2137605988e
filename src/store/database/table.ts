import type { Statement } from "better-sqlite3";
import { type Stored, storedAs } from "./columns.js";
import type { Database } from "./database.js";
import { assignment, type Shape, shapeOf } from "./shape.js";

/** One page of a long list. */
export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export const SLICE = "LIMIT @limit OFFSET @offset";

/** The row that was last read or written, or that there is none. A message asks for the same one again and again. */
interface Latest<Row> {
  readonly era: number | undefined;
  readonly key: readonly unknown[];
  readonly row: Row | undefined;
}

/**
 * One table, whose columns are named as its rows' properties are. Other properties of an argument are ignored, so a
 * row or a procedure's input can serve as a key. What is not yet known is `""`, as on the wire.
 */
export abstract class Table<Row extends object, Key extends keyof Row> {
  protected abstract readonly name: string;
  /** The column, if any, that holds a message and is stored without its padding. */
  protected readonly packedColumn?: string;
  protected readonly database: Database;
  readonly #selections = new Map<string, Statement>();
  #knownShape: Shape | undefined;
  #insertion: Statement | undefined;
  #latest: Latest<Row> | undefined;

  constructor(database: Database) {
    this.database = database;
  }

  find(key: Pick<Row, Key>): Row | undefined {
    const keyValues = this.#shape.keyOf(key);
    const latest = this.#recall(keyValues);
    if (latest) return latest.row;
    const stored = this.#selection(this.#shape.byKey).get(...keyValues) as unknown[] | undefined;
    return this.#remember(keyValues, stored && this.#toRow(stored));
  }

  /** For a row that another row refers to, and whose absence is therefore a bug. */
  get(key: Pick<Row, Key>): Row {
    const row = this.find(key);
    if (!row) throw new Error(`${this.name} has no row ${JSON.stringify(this.#shape.keyOf(key))}`);
    return row;
  }

  /** Inserts a row. Columns left out take their defaults, and an `id` the next number. */
  insert(row: Partial<Row>): Row {
    const { columns, valuesOf, keyOf, toInsertedRow } = this.#shape;
    this.#insertion ??= this.database.statement(`INSERT INTO ${this.name} VALUES (${columns.map(() => "?")})`);
    const given = valuesOf(row);
    const stored = columns.map((column, index) =>
      given[index] === undefined ? column.defaultValue : storedAs(column, given[index]),
    );
    const { lastInsertRowid } = this.#insertion.run(...stored);
    const inserted = toInsertedRow({ given, rowid: lastInsertRowid }) as Row;
    this.#noteWritten(inserted);
    return this.#remember(keyOf(inserted), inserted);
  }

  /** Changes the given columns of a row that exists, and returns it. */
  update(key: Pick<Row, Key>, changes: Partial<Row>): Row {
    const { columns, valuesOf, keyOf, byKey, merge } = this.#shape;
    const values = valuesOf(changes);
    const given = columns.filter(({ isKey }, index) => !isKey && values[index] !== undefined);
    if (given.length === 0) return this.get(key);
    const keyValues = keyOf(key);
    const before = this.#recall(keyValues)?.row;
    const stored = given.map((column) => storedAs(column, (changes as Stored)[column.name]));
    this.database.statement(`UPDATE ${this.name} SET ${given.map(assignment)} ${byKey}`).run(...stored, ...keyValues);
    this.#noteWritten(key);
    this.#latest = undefined;
    if (!before) return this.get(key);
    const after = merge(before, changes);
    // `changes` may be another row, whose key is not taken over.
    for (const { name, isKey } of columns) if (isKey) after[name] = (before as Stored)[name];
    return this.#remember(keyValues, after as Row);
  }

  /** The same for a row that has just been read. It is written only if something differs. */
  revise(row: Row, changes: Partial<Row>): Row {
    const isSame = (Object.keys(changes) as (keyof Row)[]).every((name) => changes[name] === row[name]);
    if (!isSame) return this.update(row, changes);
    this.#noteWritten(row);
    return row;
  }

  /**
   * Inserts a row, or changes the given columns of the one that has its key. `more` stands over `given`, which spares
   * the caller a copy of a whole input.
   */
  save(given: Pick<Row, Key> & Partial<Row>, more?: Partial<Row>): Row {
    const row = more ? (this.#shape.merge(given, more) as Row) : given;
    return this.find(row) ? this.update(row, row) : this.insert(row);
  }

  remove(key: Pick<Row, Key>): void {
    const { byKey, keyOf } = this.#shape;
    if (this.database.change(`DELETE FROM ${this.name} ${byKey}`, ...keyOf(key)) > 0) this.#noteWritten(key);
  }

  /** The rows that a clause such as `WHERE vessel = @vessel ORDER BY billNumber` finds. */
  protected select(clause: string, parameters: object = {}): Row[] {
    return (this.#selection(clause).all(parameters) as unknown[][]).map((values) => this.#toRow(values));
  }

  protected count(clause: string, parameters: object = {}): number {
    const sql = `SELECT count(*) AS count FROM ${this.name} ${clause}`;
    return this.query<{ count: number }>(sql, parameters)[0]?.count ?? 0;
  }

  /** Only for reading. */
  protected query<Result>(sql: string, parameters: object = {}): Result[] {
    return this.database.statement(sql).all(parameters) as Result[];
  }

  protected run(sql: string, parameters: object = {}): void {
    this.database.change(sql, parameters);
  }

  get #shape(): Shape {
    this.#knownShape ??= shapeOf(this.database, this.name, this.packedColumn);
    return this.#knownShape;
  }

  #recall(key: readonly unknown[]): Latest<Row> | undefined {
    const latest = this.#latest;
    const isCurrent = latest?.era !== undefined && latest.era === this.database.era;
    return isCurrent && key.every((value, index) => value === latest.key[index]) ? latest : undefined;
  }

  #remember<Found extends Row | undefined>(key: readonly unknown[], row: Found): Found {
    if (!this.#shape.isKeptByTrigger) this.#latest = { era: this.database.era, key, row };
    return row;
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

  #toRow(stored: readonly unknown[]): Row {
    return this.#shape.toRow(stored) as Row;
  }
}

/** `"a" = @a AND "b" = @b` */
export function equalities(names: readonly string[]): string {
  return names.map((name) => `"${name}" = @${name}`).join(" AND ");
}

/** A column of stamps lies in `@period`, a day or a month. */
export function inPeriod(column: string): string {
  return `${column} > @period AND ${column} < @period || 'Z'`;
}
