import { handOverContainer } from "./pcd.js";
import { answerPickup } from "./pua.js";
import { changePickup } from "./puh.js";
import { orderPickup } from "./pur.js";
import { notifyCollection } from "./rss01.js";
import { recallCollection } from "./rss11.js";

export const gates = [orderPickup, changePickup, answerPickup, handOverContainer, notifyCollection, recallCollection];
