import type { Database } from "../database/database.js";
import { TransportCargo } from "./transport-cargo.js";
import { Transports } from "./transports.js";

export const transportTables = (database: Database) => ({
  transports: new Transports(database),
  transportCargo: new TransportCargo(database),
});
