import { fileHouseBill } from "./ahr.js";
import { fileOceanBill } from "./amr.js";
import { reportDeparture } from "./atd.js";
import { linkBills } from "./bll/bll.js";
import { placeOrLiftNotice } from "./cdn01.js";
import { changeHouseBill } from "./chr.js";
import { changeOceanBill } from "./cmr.js";
import { changeVessel } from "./cmv.js";
import { applyForDischarge } from "./dnc.js";
import { recallDischargeApplication } from "./dnc11.js";
import { showFiling } from "./iar.js";
import { listFilings } from "./iml/iml.js";

export const advanceFiling = [
  fileHouseBill,
  fileOceanBill,
  reportDeparture,
  linkBills,
  placeOrLiftNotice,
  changeHouseBill,
  changeOceanBill,
  changeVessel,
  applyForDischarge,
  recallDischargeApplication,
  showFiling,
  listFilings,
];
