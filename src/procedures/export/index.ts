import { carryInExportCargo } from "./bic.js";
import { carryInVannedContainer } from "./cya.js";
import { registerGateSlip } from "./cyh.js";
import { registerExportCargo } from "./ecr.js";
import { vanLot } from "./vae.js";
import { vanWithGateSlip } from "./vah.js";
import { vanContainer } from "./van.js";

export const exportCargo = [
  carryInExportCargo,
  carryInVannedContainer,
  registerGateSlip,
  registerExportCargo,
  vanLot,
  vanWithGateSlip,
  vanContainer,
];
