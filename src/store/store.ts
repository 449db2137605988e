import { advanceFilingTables } from "./advance-filing/index.js";
import { airTables } from "./air/index.js";
import { bookingTables } from "./booking/index.js";
import { centreTables } from "./centre/index.js";
import { commonTables } from "./common/index.js";
import { dangerousGoodsTables } from "./dangerous-goods/index.js";
import type { Database } from "./database/database.js";
import { dischargeTables } from "./discharge/index.js";
import { exportTables } from "./export/index.js";
import { exportClearanceTables } from "./export-clearance/index.js";
import { gatesTables } from "./gates/index.js";
import { houseCargoTables } from "./house-cargo/index.js";
import { importClearanceTables } from "./import-clearance/index.js";
import { loadingTables } from "./loading/index.js";
import { loadingDataTables } from "./loading-data/index.js";
import { manifestTables } from "./manifest/index.js";
import { splittingTables } from "./splitting/index.js";
import { storageTables } from "./storage/index.js";
import { transportTables } from "./transport/index.js";

export type Store = ReturnType<typeof createStore>;

/** One table for each of NACCS's "DB"s, and the centre's own records. */
export function createStore(database: Database) {
  return {
    transaction: <Result>(work: () => Result): Result => database.transaction(work),
    close: (): void => database.close(),
    ...advanceFilingTables(database),
    ...airTables(database),
    ...bookingTables(database),
    ...centreTables(database),
    ...commonTables(database),
    ...dangerousGoodsTables(database),
    ...dischargeTables(database),
    ...exportTables(database),
    ...exportClearanceTables(database),
    ...gatesTables(database),
    ...houseCargoTables(database),
    ...importClearanceTables(database),
    ...loadingTables(database),
    ...loadingDataTables(database),
    ...manifestTables(database),
    ...splittingTables(database),
    ...storageTables(database),
    ...transportTables(database),
  } as const;
}
