import { handOverContainer } from "./pcd.js";
import { answerPickup } from "./pua.js";
import { changePickup } from "./puh.js";
import { orderPickup } from "./pur.js";

export const gates = [orderPickup, changePickup, answerPickup, handOverContainer];
