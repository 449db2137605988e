import { changeYard } from "./cmc.js";
import { submitManifest } from "./dmf.js";
import { inquireIntoManifest } from "./imi.js";
import { addManifestDetails } from "./mfa.js";
import { registerFiledBills } from "./mfi.js";
import { registerManifestEntry } from "./mfr.js";

export const manifest = [
  changeYard,
  submitManifest,
  inquireIntoManifest,
  addManifestDetails,
  registerFiledBills,
  registerManifestEntry,
];
