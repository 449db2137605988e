import type { Database } from "../database/database.js";
import { AirMarks } from "./air-marks.js";
import { AirStock } from "./air-stock.js";
import { AirStoragePermits } from "./air-storage-permits.js";
import { AirTransports } from "./air-transports.js";
import { Awbs } from "./awbs.js";

export const airTables = (database: Database) => ({
  awbs: new Awbs(database),
  airStock: new AirStock(database),
  airMarks: new AirMarks(database),
  airStoragePermits: new AirStoragePermits(database),
  airTransports: new AirTransports(database),
});
