import type { Database } from "../database/database.js";
import { LoadedBills, LoadedContainers, LoadingLists } from "./loading-lists.js";

export const loadingTables = (database: Database) => ({
  loadingLists: new LoadingLists(database),
  loadedContainers: new LoadedContainers(database),
  loadedBills: new LoadedBills(database),
});
