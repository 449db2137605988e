import type { Database } from "../database/database.js";
import { LoadingDataRecords } from "./loading-data.js";

export const loadingDataTables = (database: Database) => ({
  loadingData: new LoadingDataRecords(database),
});
