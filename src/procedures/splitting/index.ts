import { splitCargoRecord } from "./chj/chj.js";
import { handleCargo } from "./shs.js";

export const splitting = [splitCargoRecord, handleCargo];
