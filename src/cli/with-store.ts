import { errorCode, InputError } from "../errors/input-error.js";
import { storageText } from "../language/catalogue/storage.js";
import { type Access, Database } from "../store/database/database.js";
import { withRemedy } from "../store/database/storage-errors.js";
import { createStore, type Store } from "../store/store.js";
import { type DatabaseOptions, databaseFile } from "./options.js";

/** Uses a centre's database, also beside a running server. */
export function withStore<Result>(
  options: DatabaseOptions,
  access: Access | undefined,
  work: (store: Store) => Result,
): Result {
  const store = createStore(new Database(databaseFile(options), access));
  try {
    return work(store);
  } catch (error) {
    throw errorCode(error) ? new InputError(withRemedy(storageText.commandFailed, error)) : error;
  } finally {
    store.close();
  }
}
