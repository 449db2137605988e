import { confirmCarryIn } from "./bia/bia.js";
import { carryInOutsideCargo } from "./bib.js";
import { cancelOutsideCarryIn } from "./bix.js";
import { recallOutsideCarryIn } from "./bix11.js";
import { reportCargoCondition } from "./ccx.js";
import { correctStoredCargo } from "./sai.js";
import { recallStoredCargo } from "./sai11.js";
import { registerSimpleCargo } from "./scr.js";

export const carryIn = [
  confirmCarryIn,
  carryInOutsideCargo,
  cancelOutsideCarryIn,
  recallOutsideCarryIn,
  correctStoredCargo,
  recallStoredCargo,
  reportCargoCondition,
  registerSimpleCargo,
];
