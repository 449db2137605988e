import { carryInAirExports } from "./bil.js";
import { carryInAirLots } from "./bil01.js";
import { carryInAirTransport } from "./bin01.js";
import { announceAirExports } from "./cdb01.js";
import { switchToAir } from "./chg.js";
import { recallSwitchToAir } from "./chg11.js";
import { confirmSwitchToAir } from "./chh.js";
import { splitAirCargo } from "./chs.js";
import { registerAirHouses } from "./hch01.js";
import { confirmAirHouses } from "./hpk.js";
import { moveWithinSite } from "./kam.js";
import { recallAirTransport } from "./olt.js";
import { declareAirTransport } from "./olt01.js";
import { carryOutAirImports } from "./out.js";
import { registerAirDecision } from "./pch.js";
import { confirmAirArrival } from "./pkg.js";
import { applyForAirStorage } from "./tzc.js";
import { setAirState } from "./zas.js";

export const air = [
  carryInAirExports,
  carryInAirTransport,
  switchToAir,
  confirmSwitchToAir,
  splitAirCargo,
  confirmAirHouses,
  recallAirTransport,
  declareAirTransport,
  registerAirDecision,
  confirmAirArrival,
  applyForAirStorage,
  setAirState,
  carryInAirLots,
  announceAirExports,
  recallSwitchToAir,
  registerAirHouses,
  moveWithinSite,
  carryOutAirImports,
];
