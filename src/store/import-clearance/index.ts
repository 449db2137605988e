import type { Database } from "../database/database.js";
import { ImportDeclarations } from "./import-declarations.js";

export const importClearanceTables = (database: Database) => ({
  importDeclarations: new ImportDeclarations(database),
});
