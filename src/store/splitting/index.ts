import type { Database } from "../database/database.js";
import { Handlings } from "./handlings.js";
import { SplitChildren } from "./split-children.js";

export const splittingTables = (database: Database) => ({
  handlings: new Handlings(database),
  splitChildren: new SplitChildren(database),
});
