import { confirmCarryIn } from "./bia.js";
import { carryInOutsideCargo } from "./bib.js";
import { cancelOutsideCarryIn } from "./bix.js";
import { endTransportExamination } from "./cet.js";
import { splitCargoRecord } from "./chj.js";
import { carryOutOfYard } from "./cyo.js";
import { inquireIntoCargo } from "./icg.js";
import { declareTransport } from "./olc.js";
import { correctStoredCargo } from "./sai.js";
import { recallStoredCargo } from "./sai11.js";
import { handleCargo } from "./shs.js";
import { applyForStoragePermit } from "./tyc.js";
import { moveWithinZone } from "./zmv.js";

export const bonded = [
  confirmCarryIn,
  carryInOutsideCargo,
  cancelOutsideCarryIn,
  endTransportExamination,
  splitCargoRecord,
  carryOutOfYard,
  inquireIntoCargo,
  declareTransport,
  correctStoredCargo,
  recallStoredCargo,
  handleCargo,
  applyForStoragePermit,
  moveWithinZone,
];
