import { existsSync } from "node:fs";
import type Sqlite from "better-sqlite3";
import { InputError, wrongCall } from "../../errors/input-error.js";
import { storageText } from "../../language/catalogue/storage.js";
import type { Reference } from "../../wire/references/reference.js";
import { MIGRATIONS } from "./migrations/index.js";
import { newestSchema } from "./schema.js";
import { openSqlite } from "./sqlite.js";
import { isStorageError, withRemedy } from "./storage-errors.js";

export const IN_MEMORY = ":memory:";
/** Opens a file that exists, beside its server if it has one, and never writes to it. */
export const READ_ONLY = Symbol("read only");
/** The same, to write to it. */
export const MUST_EXIST = Symbol("must exist");
export type Access = typeof READ_ONLY | typeof MUST_EXIST;

/** "NACS": tells our files from other programs' SQLite files. */
const APPLICATION_ID = 0x4e414353;

/** Holds the pages of a few vessels, however far apart they lie in a large database. */
const CACHE_KB = 32_000;

const JOURNAL_MODE_BYTES = [18, 20] as const;
const ROLLBACK_JOURNAL = 1;

/** One connection, at the newest schema, with its statements prepared once. */
export class Database {
  /** What the rows written since the last journal entry are about. A rollback takes its own back. */
  readonly written: Reference[] = [];
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();
  readonly #transaction: Sqlite.Transaction<(work: () => unknown) => unknown>;
  #depth = 0;
  #era = 0;

  /** With an image as `source`, the database is a copy of it in memory, and `file` only names it in errors. */
  constructor(file: string, source?: Buffer | Access) {
    if (typeof source === "symbol" && !existsSync(file)) {
      throw wrongCall(storageText.noDatabase(file));
    }
    this.#connection =
      source === READ_ONLY ? connectToRead(file) : connect(file, source === MUST_EXIST ? undefined : source);
    this.#transaction = this.#connection.transaction((work) => work());
  }

  /**
   * While this stays the same, rows have changed only through their own table's `insert` and `update`. There is none
   * outside a transaction, where another connection may write.
   */
  get era(): number | undefined {
    return this.#depth > 0 ? this.#era : undefined;
  }

  statement(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  /** Runs a statement that may change rows of any table, and tells how many it changed itself. */
  change(sql: string, ...parameters: unknown[]): number {
    const { changes } = this.statement(sql).run(...parameters);
    if (changes > 0) this.#era++;
    return changes;
  }

  /** For what cannot be prepared ahead: a pragma, or a change to the schema. */
  execute(sql: string): void {
    this.#era++;
    this.#connection.exec(sql);
  }

  /** All or nothing. Inside another transaction it is a savepoint. */
  transaction<Result>(work: () => Result): Result {
    const writtenBefore = this.written.length;
    if (this.#depth++ === 0) this.#era++;
    try {
      return this.#transaction.immediate(work) as Result;
    } catch (error) {
      this.written.splice(writtenBefore);
      this.#era++;
      throw error;
    } finally {
      this.#depth--;
    }
  }

  /** The whole database, as the bytes of a file. */
  image(): Buffer {
    const image = this.#connection.serialize();
    // SQLite opens no image in memory whose header asks for a write-ahead log.
    return image.fill(ROLLBACK_JOURNAL, ...JOURNAL_MODE_BYTES);
  }

  close(): void {
    this.#connection.close();
  }
}

function connect(file: string, image?: Buffer): Sqlite.Database {
  return open(file, image, {}, (connection) => {
    connection.pragma("journal_mode = WAL");
    connection.pragma("synchronous = NORMAL");
    connection.pragma("foreign_keys = ON");
    // What a savepoint must be able to undo would otherwise go to a temporary file, for every message.
    connection.pragma("temp_store = MEMORY");
    connection.pragma(`cache_size = -${CACHE_KB}`);
    migrate(connection);
  });
}

function connectToRead(file: string): Sqlite.Database {
  return open(file, undefined, { readonly: true }, (connection) => {
    if (versionOf(connection) === MIGRATIONS.length) return;
    throw new InputError(storageText.older(file));
  });
}

function open(
  file: string,
  image: Buffer | undefined,
  options: Sqlite.Options,
  prepare: (connection: Sqlite.Database) => void,
): Sqlite.Database {
  let connection: Sqlite.Database | undefined;
  try {
    connection = openSqlite(image ?? file, options);
    checkOrigin(connection, file);
    prepare(connection);
    return connection;
  } catch (error) {
    connection?.close();
    if (error instanceof InputError || (connection && !isStorageError(error))) throw error;
    throw new InputError(withRemedy(storageText.cannotOpen(file), error));
  }
}

const versionOf = (connection: Sqlite.Database): number => Number(connection.pragma("user_version", { simple: true }));

function checkOrigin(connection: Sqlite.Database, file: string): void {
  const isEmpty = connection.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
  const version = versionOf(connection);
  if (version > MIGRATIONS.length) {
    throw new InputError(storageText.newer(file, version, MIGRATIONS.length));
  }
  if (!isEmpty && connection.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    throw new InputError(storageText.foreign(file));
  }
}

function migrate(connection: Sqlite.Database): void {
  if (versionOf(connection) === MIGRATIONS.length) return;
  const upgrade = connection.transaction(() => {
    const version = versionOf(connection);
    for (const step of version === 0 ? [newestSchema()] : MIGRATIONS.slice(version)) connection.exec(step);
    connection.pragma(`application_id = ${APPLICATION_ID}`);
    connection.pragma(`user_version = ${MIGRATIONS.length}`);
  });
  upgrade.immediate();
}
