import { InputError, messageOf } from "../../errors/input-error.js";
import { errorText } from "../../language/catalogue/errors.js";
import { Database } from "../database/database.js";
import { isStorageError } from "../database/storage-errors.js";

/** They describe the files of a spool, which stay as they are whatever happens to the business. */
const SPOOL_TABLES = ["spoolClaims", "spoolFollowUps", "spoolDeliveries"];
const UNWRITTEN = "NOT delivered AND route IN ('spool', 'email')";

interface TableEntry {
  readonly name: string;
  readonly withoutRowid: number;
}

/** All the rows of a database at once. They change in place, so every statement and transport carries on. */
export class Contents {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  image(): Buffer {
    return this.#database.image();
  }

  clear(): void {
    this.#replace(() => {});
  }

  /** Takes the rows of an image, which is first brought to the newest schema. `name` is for errors. */
  load(image: Buffer, name: string): void {
    let source: Database | undefined;
    try {
      const opened = new Database(name, image);
      source = opened;
      this.#replace((table) => this.#copy(opened, table));
    } catch (error) {
      if (error instanceof InputError || isStorageError(error)) throw error;
      throw new InputError(errorText.snapshotMisfit(name, messageOf(error)));
    } finally {
      source?.close();
    }
  }

  #replace(fill: (table: TableEntry) => void): void {
    const tables = this.#all<TableEntry>(
      "SELECT name, wr AS withoutRowid FROM pragma_table_list WHERE schema = 'main' AND name NOT LIKE 'sqlite%'",
    ).filter(({ name }) => !SPOOL_TABLES.includes(name));

    this.#database.transaction(() => {
      const unwritten = this.#all<{ id: number }>(`SELECT id FROM outputs WHERE ${UNWRITTEN}`);
      this.#database.execute("PRAGMA defer_foreign_keys = ON");
      this.#withoutTriggers(() => {
        for (const { name } of tables) this.#database.statement(`DELETE FROM ${name}`).run();
        // Clients know an output by its id, so that counter alone never goes back.
        this.#database.statement("DELETE FROM sqlite_sequence WHERE name <> 'outputs'").run();
        for (const table of tables) fill(table);
      });
      // An output that has become a file since the image was taken must not become a second one.
      this.#database
        .statement(
          `UPDATE outputs SET delivered = TRUE
           WHERE ${UNWRITTEN} AND id NOT IN (SELECT value FROM json_each(?))`,
        )
        .run(JSON.stringify(unwritten.map(({ id }) => id)));
    });
  }

  /** The rows that triggers keep are copied like any others, and would otherwise be counted twice. */
  #withoutTriggers(work: () => void): void {
    const triggers = this.#all<{ name: string; sql: string }>(
      "SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'",
    );
    for (const { name } of triggers) this.#database.execute(`DROP TRIGGER ${name}`);
    work();
    for (const { sql } of triggers) this.#database.execute(sql);
  }

  #copy(source: Database, { name, withoutRowid }: TableEntry): void {
    const declared = this.#all<{ name: string }>("SELECT name FROM pragma_table_info(?)", name);
    const columns = [...(withoutRowid ? [] : ["rowid"]), ...declared.map((column) => `"${column.name}"`)];
    const insertion = this.#database.statement(`INSERT INTO ${name} (${columns}) VALUES (${columns.map(() => "?")})`);
    const rows = source.statement(`SELECT ${columns} FROM ${name}`).raw().safeIntegers();
    for (const row of rows.iterate()) insertion.run(row);
  }

  #all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#database.statement(sql).all(...parameters) as Row[];
  }
}
