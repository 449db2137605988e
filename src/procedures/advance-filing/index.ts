import { fileHouseBill } from "./ahr.js";
import { fileOceanBill } from "./amr.js";
import { listFilings } from "./iml.js";

export const advanceFiling = [fileOceanBill, fileHouseBill, listFilings];
