import { advanceFiling } from "./advance-filing.js";
import { air } from "./air.js";
import { booking } from "./booking.js";
import { carryIn } from "./carry-in.js";
import { customs } from "./customs.js";
import { dangerousGoods } from "./dangerous-goods.js";
import { discharge } from "./discharge.js";
import { exportCargo } from "./export.js";
import { exportClearance } from "./export-clearance.js";
import { gates } from "./gates.js";
import { houseCargo } from "./house-cargo.js";
import { importClearance } from "./import-clearance.js";
import { loading } from "./loading.js";
import { loadingData } from "./loading-data.js";
import { manifest } from "./manifest.js";
import { splitting } from "./splitting.js";
import { storage } from "./storage.js";
import { transport } from "./transport.js";
import { vannings } from "./vanning.js";

const AREAS = [
  advanceFiling,
  air,
  booking,
  carryIn,
  customs,
  dangerousGoods,
  discharge,
  exportCargo,
  exportClearance,
  gates,
  houseCargo,
  importClearance,
  loading,
  loadingData,
  manifest,
  splitting,
  storage,
  transport,
  vannings,
];

/** For each procedure, a function that looks at the world and gives `[sender, items, header]`. */
export const MOVES = Object.assign({}, ...AREAS);

const theme = (mainLine, ...areas) => ({ mainLine: mainLine.split(" "), others: areas.flatMap(Object.keys) });

/** A walk keeps to one theme. Its main line drives cargo on, and the other moves of its areas get in the way. */
export const THEMES = [
  theme("AMR AMR AMR AHR BLL CDN01 MFI DMF PKI", advanceFiling, manifest),
  theme("MFR MFR DMF PKI PKK DCL01 DCL02 CYO", manifest, discharge),
  theme("MFR DMF PKI CMF03 CLR CCL", manifest, loading, transport, { CHG: air.CHG, CHH: air.CHH }),
  theme("MFR DMF PKI OLC CYO BOA BIA BIA", transport, carryIn, storage, splitting, manifest),
  theme("CYD BIB OLC CYO BOA BIA PAI ZBO", transport, carryIn, storage, splitting, customs, gates),
  theme("CYD BIB NVC01 OLC CYO BIA CTS", houseCargo, splitting, carryIn, storage, importClearance),
  theme("CYD BIB IDA IDC IDC CYO ZBO", importClearance, importClearance, customs, splitting),
  theme("PKG HCH01 OLT01 BIN01 IDA IDC", air, air, importClearance, {
    CET: transport.CET,
    SAT: transport.SAT,
    SOT: transport.SOT,
  }),
  theme("ECR BIC BIC CHU BIB RCR CHG CHH BIL01", air, exportCargo, splitting, customs),
  theme("BKR ECR BIC BIC VAN CYA CLR CCL", exportCargo, vannings, vannings, loading, splitting),
  theme("ECR BIC EDA EDC VAN CYA CLR", exportClearance, exportClearance, exportCargo, vannings, loading, {
    CDB01: air.CDB01,
    BIL01: air.BIL01,
  }),
  theme("BKR PUR PUA DDR DDC", booking, gates, loadingData, dangerousGoods),
  theme("MFR DMF PKI ECR BIC VAN CYA OLC CYO BIA", ...AREAS),
];
