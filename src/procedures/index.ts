import { advanceFiling } from "./advance-filing/index.js";
import { air } from "./air/index.js";
import { booking } from "./booking/index.js";
import { carryIn } from "./carry-in/index.js";
import { customs } from "./customs/index.js";
import { dangerousGoods } from "./dangerous-goods/index.js";
import { discharge } from "./discharge/index.js";
import { exportCargo } from "./export/index.js";
import { exportClearance } from "./export-clearance/index.js";
import { gates } from "./gates/index.js";
import { houseCargo } from "./house-cargo/index.js";
import { importClearance } from "./import-clearance/index.js";
import { loading } from "./loading/index.js";
import { loadingData } from "./loading-data/index.js";
import { manifest } from "./manifest/index.js";
import type { Procedure } from "./procedure.js";
import { reports } from "./reports/index.js";
import { splitting } from "./splitting/index.js";
import { storage } from "./storage/index.js";
import { system } from "./system/index.js";
import { transport } from "./transport/index.js";

export const PROCEDURES: readonly Procedure[] = [
  ...advanceFiling,
  ...air,
  ...booking,
  ...carryIn,
  ...customs,
  ...dangerousGoods,
  ...discharge,
  ...exportCargo,
  ...exportClearance,
  ...gates,
  ...houseCargo,
  ...importClearance,
  ...loading,
  ...loadingData,
  ...manifest,
  ...reports,
  ...splitting,
  ...storage,
  ...system,
  ...transport,
];
