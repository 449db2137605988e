import { splitCargoRecord } from "./chj/chj.js";
import { cancelHandling } from "./shc.js";
import { handleCargo } from "./shs.js";

export const splitting = [splitCargoRecord, handleCargo, cancelHandling];
