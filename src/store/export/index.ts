import type { Database } from "../database/database.js";
import { GateSlips } from "./gate-slips.js";

export const exportTables = (database: Database) => ({
  gateSlips: new GateSlips(database),
});
