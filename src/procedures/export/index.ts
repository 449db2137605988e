import { carryInExportCargo } from "./bic.js";
import { carryInPermittedCargo } from "./bid.js";
import { carryInOutsideExportCargo } from "./bie.js";
import { correctExportCargo } from "./bif.js";
import { recallExportCargo } from "./bif11.js";
import { carryOutPermittedCargo } from "./boc.js";
import { mergeLots } from "./chu.js";
import { carryInExportContainer } from "./cya.js";
import { correctYardCarryIn } from "./cyc.js";
import { registerGateSlip } from "./cyh.js";
import { registerExportCargo } from "./ecr.js";
import { registerReshipment } from "./rcr.js";
import { registerShippingInstruction } from "./sir.js";
import { addToVanning } from "./vaa.js";
import { recallVanningToAdd } from "./vaa11.js";
import { cancelVanning } from "./vac.js";
import { correctVanning } from "./vad.js";
import { recallVanningToCorrect } from "./vad11.js";
import { vanLot } from "./vae.js";
import { vanWithGateSlip } from "./vah.js";
import { vanContainer } from "./van.js";

export const exportCargo = [
  registerShippingInstruction,
  registerExportCargo,
  registerReshipment,
  carryInExportCargo,
  recallExportCargo,
  correctExportCargo,
  mergeLots,
  carryOutPermittedCargo,
  carryInPermittedCargo,
  carryInOutsideExportCargo,
  vanContainer,
  vanLot,
  vanWithGateSlip,
  recallVanningToCorrect,
  correctVanning,
  recallVanningToAdd,
  addToVanning,
  cancelVanning,
  registerGateSlip,
  carryInExportContainer,
  correctYardCarryIn,
];
