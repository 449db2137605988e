import { confirmCarryIn } from "./bia/bia.js";
import { carryInOutsideCargo } from "./bib.js";
import { cancelOutsideCarryIn } from "./bix.js";
import { recallOutsideCarryIn } from "./bix11.js";
import { correctStoredCargo } from "./sai.js";
import { recallStoredCargo } from "./sai11.js";

export const carryIn = [
  confirmCarryIn,
  carryInOutsideCargo,
  cancelOutsideCarryIn,
  recallOutsideCarryIn,
  correctStoredCargo,
  recallStoredCargo,
];
