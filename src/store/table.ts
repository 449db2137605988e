import type { Database } from "./database.js";

type Stored = Record<string, unknown>;

/** A column's default in the migration says what it holds: `FALSE` a flag, `'{}'` or `'[]'` JSON. */
interface Columns {
  readonly names: readonly string[];
  readonly key: readonly string[];
  readonly flags: readonly string[];
  readonly json: readonly string[];
}

/**
 * One table, whose columns are named as its rows' properties are. Other properties of an argument are ignored, so a
 * row or a procedure's input can serve as a key. What is not yet known is `""`, as on the wire.
 */
export abstract class Table<Row extends object, Key extends keyof Row> {
  protected abstract readonly name: string;
  protected readonly database: Database;
  #knownColumns: Columns | undefined;

  constructor(database: Database) {
    this.database = database;
  }

  find(key: Pick<Row, Key>): Row | undefined {
    return this.select(`WHERE ${equalities(this.#columns.key, " AND ")}`, key)[0];
  }

  /** For a row that another row refers to, and whose absence is therefore a fault of ours. */
  get(key: Pick<Row, Key>): Row {
    const row = this.find(key);
    if (!row) throw new Error(`${this.name} has no row ${JSON.stringify(key, [...this.#columns.key])}`);
    return row;
  }

  /** Inserts a row. Columns left out take their defaults. */
  insert(row: Partial<Row>): Row {
    const names = this.#given(row);
    const sql = `INSERT INTO ${this.name} (${names.map(quoted)}) VALUES (${names.map((name) => `@${name}`)}) RETURNING *`;
    return this.#toRow(this.database.statement(sql).get(this.#toStored(row)) as Stored);
  }

  /** Changes the given columns of a row that exists, and returns it. */
  update(key: Pick<Row, Key>, changes: Partial<Row>): Row {
    const keyNames = this.#columns.key;
    const names = this.#given(changes).filter((name) => !keyNames.includes(name));
    if (names.length === 0) return this.get(key);
    const sql = `UPDATE ${this.name} SET ${equalities(names, ", ")} WHERE ${equalities(keyNames, " AND ")} RETURNING *`;
    const values = this.#toStored(changes);
    for (const name of keyNames) values[name] = (key as Stored)[name];
    const stored = this.database.statement(sql).get(values) as Stored | undefined;
    return stored ? this.#toRow(stored) : this.get(key);
  }

  /** Inserts a row, or changes the given columns of the one that has its key. */
  save(row: Pick<Row, Key> & Partial<Row>): Row {
    return this.find(row) ? this.update(row, row) : this.insert(row);
  }

  remove(key: Pick<Row, Key>): void {
    this.run(`DELETE FROM ${this.name} WHERE ${equalities(this.#columns.key, " AND ")}`, key);
  }

  /** The rows that a clause such as `WHERE vessel = @vessel ORDER BY billNumber` finds. */
  protected select(clause: string, parameters: object = {}): Row[] {
    const rows = this.query<Stored>(`SELECT ${this.name}.* FROM ${this.name} ${clause}`, parameters);
    return rows.map((row) => this.#toRow(row));
  }

  protected count(clause: string, parameters: object = {}): number {
    return (
      this.query<{ count: number }>(`SELECT count(*) AS count FROM ${this.name} ${clause}`, parameters)[0]?.count ?? 0
    );
  }

  protected query<Result>(sql: string, parameters: object = {}): Result[] {
    return this.database.statement(sql).all(parameters) as Result[];
  }

  protected run(sql: string, parameters: object = {}): void {
    this.database.statement(sql).run(parameters);
  }

  get #columns(): Columns {
    this.#knownColumns ??= describeColumns(this.database, this.name);
    return this.#knownColumns;
  }

  #given(row: object): string[] {
    return this.#columns.names.filter((name) => (row as Stored)[name] !== undefined);
  }

  #toStored(row: object): Stored {
    const stored: Stored = { ...row };
    for (const name of this.#columns.flags) stored[name] = stored[name] ? 1 : 0;
    for (const name of this.#columns.json) stored[name] = JSON.stringify(stored[name]);
    return stored;
  }

  #toRow(stored: Stored): Row {
    for (const name of this.#columns.flags) stored[name] = stored[name] === 1;
    for (const name of this.#columns.json) stored[name] = JSON.parse(String(stored[name]));
    return stored as Row;
  }
}

const quoted = (name: string): string => `"${name}"`;

/** `"a" = @a AND "b" = @b` */
export function equalities(names: readonly string[], separator = " AND "): string {
  return names.map((name) => `${quoted(name)} = @${name}`).join(separator);
}

function describeColumns(database: Database, table: string): Columns {
  type Column = { name: string; pk: number; dflt_value: string | null };
  const columns = database.statement("SELECT name, pk, dflt_value FROM pragma_table_info(?)").all(table) as Column[];
  const named = (test: (column: Column) => boolean): string[] => columns.filter(test).map(({ name }) => name);
  return {
    names: named(() => true),
    key: named(({ pk }) => pk > 0),
    flags: named((column) => column.dflt_value === "FALSE"),
    json: named((column) => column.dflt_value === "'{}'" || column.dflt_value === "'[]'"),
  };
}
