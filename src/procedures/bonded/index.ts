import { confirmCarryIn } from "./bia.js";
import { endTransportExamination } from "./cet.js";
import { splitCargoRecord } from "./chj.js";
import { carryOutOfYard } from "./cyo.js";
import { declareTransport } from "./olc.js";
import { handleCargo } from "./shs.js";
import { moveWithinZone } from "./zmv.js";

export const bonded = [
  confirmCarryIn,
  endTransportExamination,
  splitCargoRecord,
  carryOutOfYard,
  declareTransport,
  handleCargo,
  moveWithinZone,
];
