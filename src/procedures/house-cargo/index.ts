import { confirmSorting } from "./cts.js";
import { showHouses } from "./inv.js";
import { registerHouses } from "./nvc01.js";
import { linkHouses } from "./nvc02.js";
import { recallHouses } from "./nvc11.js";
import { registerHouseAdvances } from "./ska.js";

export const houseCargo = [confirmSorting, showHouses, registerHouses, linkHouses, recallHouses, registerHouseAdvances];
