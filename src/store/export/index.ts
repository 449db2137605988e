import type { Database } from "../database/database.js";
import { ExportContainers } from "./export-containers.js";
import { ExportLots } from "./export-lots.js";
import { GateSlips } from "./gate-slips.js";
import { LotParts } from "./lot-parts.js";
import { ShippingInstructions } from "./shipping-instructions.js";

export const exportTables = (database: Database) => ({
  shippingInstructions: new ShippingInstructions(database),
  exportLots: new ExportLots(database),
  lotParts: new LotParts(database),
  exportContainers: new ExportContainers(database),
  gateSlips: new GateSlips(database),
});
