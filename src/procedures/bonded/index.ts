import { confirmCarryIn } from "./bia.js";
import { carryInOutsideCargo } from "./bib.js";
import { cancelOutsideCarryIn } from "./bix.js";
import { recallOutsideCarryIn } from "./bix11.js";
import { carryOutOfWarehouse } from "./boa.js";
import { endTransportExamination } from "./cet.js";
import { splitCargoRecord } from "./chj.js";
import { carryOutOfYard } from "./cyo.js";
import { inquireIntoCargo } from "./icg.js";
import { registerTransport } from "./ola.js";
import { recallTransportParticulars } from "./ola11.js";
import { declareTransport } from "./olc.js";
import { recallTransportDeclaration } from "./olc11.js";
import { declareRegisteredTransport } from "./olc20.js";
import { correctStoredCargo } from "./sai.js";
import { recallStoredCargo } from "./sai11.js";
import { confirmArrivalOutside } from "./sat.js";
import { handleCargo } from "./shs.js";
import { applyForStoragePermit } from "./tyc.js";
import { releaseFromWarehouse } from "./zbo.js";
import { moveWithinZone } from "./zmv.js";

export const bonded = [
  confirmCarryIn,
  carryInOutsideCargo,
  cancelOutsideCarryIn,
  recallOutsideCarryIn,
  carryOutOfWarehouse,
  endTransportExamination,
  splitCargoRecord,
  carryOutOfYard,
  inquireIntoCargo,
  registerTransport,
  recallTransportParticulars,
  declareTransport,
  recallTransportDeclaration,
  declareRegisteredTransport,
  correctStoredCargo,
  recallStoredCargo,
  confirmArrivalOutside,
  handleCargo,
  applyForStoragePermit,
  releaseFromWarehouse,
  moveWithinZone,
];
