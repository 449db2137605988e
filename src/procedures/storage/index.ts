import { carryOutOfWarehouse } from "./boa.js";
import { carryOutOfYard } from "./cyo.js";
import { inquireIntoCargo } from "./icg/icg.js";
import { inquireIntoContainer } from "./icn.js";
import { applyForStoragePermit } from "./tyc.js";
import { releaseFromWarehouse } from "./zbo.js";
import { moveWithinZone } from "./zmv.js";

export const storage = [
  carryOutOfWarehouse,
  carryOutOfYard,
  inquireIntoCargo,
  inquireIntoContainer,
  applyForStoragePermit,
  releaseFromWarehouse,
  moveWithinZone,
];
