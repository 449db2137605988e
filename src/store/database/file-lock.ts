import type Sqlite from "better-sqlite3";
import { errorCode, InputError } from "../../errors/input-error.js";
import { storageText } from "../../language/catalogue/storage.js";
import type { Text } from "../../language/text.js";
import { openSqlite } from "./sqlite.js";
import { withRemedy } from "./storage-errors.js";

/** Long enough for one of two servers that start together to win. */
const PATIENCE_MS = 200;

/**
 * Locks a file against every other taker, and returns what frees it. The lock is the operating system's, so it ends
 * with the process however that ends, and is never stale.
 */
export function takeLock(file: string, refusal: Text): () => void {
  let connection: Sqlite.Database | undefined;
  try {
    connection = openSqlite(file, { timeout: PATIENCE_MS });
    connection.pragma("journal_mode = MEMORY");
    connection.exec("BEGIN EXCLUSIVE");
    return connection.close.bind(connection);
  } catch (error) {
    connection?.close();
    if (error instanceof InputError) throw error;
    if (errorCode(error) === "SQLITE_BUSY") throw new InputError(refusal);
    throw new InputError(withRemedy(storageText.cannotLock(file), error));
  }
}
