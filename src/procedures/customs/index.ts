import { confirmAccident } from "./dmc.js";
import { registerImportDecision } from "./pai.js";
import { registerSurveillanceDecision } from "./pak.js";
import { registerBondedDecision } from "./psh/psh.js";
import { applyForAnimalQuarantine } from "./zaq.js";
import { sendToInspection } from "./zci.js";
import { holdOrReleaseCorrection } from "./zcp.js";
import { placeOrLiftHold } from "./zhd.js";
import { transferToManualHandling } from "./zmh.js";
import { setState } from "./zst.js";

export const customs = [
  confirmAccident,
  registerImportDecision,
  registerSurveillanceDecision,
  registerBondedDecision,
  applyForAnimalQuarantine,
  sendToInspection,
  holdOrReleaseCorrection,
  placeOrLiftHold,
  transferToManualHandling,
  setState,
];
