import type { Database } from "../database/database.js";
import { CarryOuts } from "./carry-outs.js";
import { StoragePermits } from "./storage-permits.js";

export const storageTables = (database: Database) => ({
  carryOuts: new CarryOuts(database),
  storagePermits: new StoragePermits(database),
});
