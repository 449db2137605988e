import { changeYard } from "./cmc.js";
import { correctBeforeSubmission } from "./cmf01.js";
import { correctAfterSubmission } from "./cmf02.js";
import { nameNextPort } from "./cmf03.js";
import { recallBeforeSubmission } from "./cmf11.js";
import { recallAfterSubmission } from "./cmf12.js";
import { recallForNextPort } from "./cmf13.js";
import { submitManifest } from "./dmf.js";
import { inquireIntoManifest } from "./imi/imi.js";
import { addManifestDetails } from "./mfa.js";
import { registerFiledBills } from "./mfi.js";
import { registerManifestEntry } from "./mfr.js";

export const manifest = [
  changeYard,
  correctBeforeSubmission,
  correctAfterSubmission,
  nameNextPort,
  recallBeforeSubmission,
  recallAfterSubmission,
  recallForNextPort,
  submitManifest,
  inquireIntoManifest,
  addManifestDetails,
  registerFiledBills,
  registerManifestEntry,
];
