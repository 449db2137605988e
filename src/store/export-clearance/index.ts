import type { Database } from "../database/database.js";
import { ExportDeclarations } from "./export-declarations.js";

export const exportClearanceTables = (database: Database) => ({
  exportDeclarations: new ExportDeclarations(database),
});
