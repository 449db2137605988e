import { goOnAtCarryIn } from "./1ce.js";
import { endExportExamination } from "./cee.js";
import { registerPermitChange } from "./eaa.js";
import { recallExportPermit } from "./eab.js";
import { applyForPermitChange } from "./eac.js";
import { registerExportDeclaration } from "./eda.js";
import { registerExportChange } from "./eda01.js";
import { recallExportRegistration } from "./edb.js";
import { declareExport } from "./edc.js";
import { recallExportForChange } from "./edd.js";
import { lodgeExportChange } from "./ede.js";
import { inquireIntoExport } from "./iex.js";
import { recordExportWithdrawal } from "./pae.js";

export const exportClearance = [
  goOnAtCarryIn,
  endExportExamination,
  registerPermitChange,
  recallExportPermit,
  applyForPermitChange,
  registerExportDeclaration,
  registerExportChange,
  recallExportRegistration,
  declareExport,
  recallExportForChange,
  lodgeExportChange,
  inquireIntoExport,
  recordExportWithdrawal,
];
