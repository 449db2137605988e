import { setCutOff } from "./dcr.js";
import { recallCutOff } from "./dcr11.js";
import { checkDangerousGoods } from "./ddc.js";
import { recallCheck } from "./ddc11.js";
import { declareDangerousGoods } from "./ddr.js";
import { makeContactSheet } from "./ddr01.js";
import { recallDangerousGoods } from "./ddr11.js";
import { listDangerousCargo } from "./dlr.js";
import { recallDangerousCargo } from "./dlr11.js";
import { showDangerousGoods } from "./idr.js";

export const dangerousGoods = [
  setCutOff,
  recallCutOff,
  checkDangerousGoods,
  recallCheck,
  declareDangerousGoods,
  makeContactSheet,
  recallDangerousGoods,
  listDangerousCargo,
  recallDangerousCargo,
  showDangerousGoods,
];
