import type { Database } from "../database/database.js";
import { AutomaticStarts } from "./automatic-starts.js";
import { CargoRecords } from "./cargo.js";
import { Containers } from "./containers.js";
import { Marks } from "./marks.js";
import { Movements } from "./movements.js";
import { OvertimeRequests } from "./overtime-requests.js";
import { Stowage } from "./stowage.js";
import { Vessels } from "./vessels.js";

export const commonTables = (database: Database) => ({
  vessels: new Vessels(database),
  cargo: new CargoRecords(database),
  containers: new Containers(database),
  stowage: new Stowage(database),
  marks: new Marks(database),
  movements: new Movements(database),
  automaticStarts: new AutomaticStarts(database),
  overtimeRequests: new OvertimeRequests(database),
});
