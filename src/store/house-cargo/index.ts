import type { Database } from "../database/database.js";
import { Consolidations } from "./consolidations.js";
import { HouseAdvances } from "./house-advances.js";
import { Houses } from "./houses.js";

export const houseCargoTables = (database: Database) => ({
  consolidations: new Consolidations(database),
  houses: new Houses(database),
  houseAdvances: new HouseAdvances(database),
});
