import { Database, READ_ONLY } from "../store/database.js";
import { createStore, type Store } from "../store/store.js";
import { errorCode, InputError, messageOf } from "../text/input-error.js";
import { type DatabaseOptions, databaseFile } from "./options.js";

/** Reads a centre's database, also beside a running server. */
export function readStore<Result>(options: DatabaseOptions, read: (store: Store) => Result): Result {
  const store = createStore(new Database(databaseFile(options), READ_ONLY));
  try {
    return read(store);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new InputError(`The command cannot go on (${messageOf(error)}). Mend it, and run again.`);
  } finally {
    store.close();
  }
}
