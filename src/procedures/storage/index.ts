import { carryOutOfWarehouse } from "./boa.js";
import { endStorageExamination } from "./cey.js";
import { carryOutOfYard } from "./cyo.js";
import { inquireIntoCargo } from "./icg/icg.js";
import { inquireIntoContainer } from "./icn.js";
import { applyForStoragePermit } from "./tyc.js";
import { recallStorageApplication } from "./tyc11.js";
import { applyToExtendStorage } from "./tye.js";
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
  endStorageExamination,
  recallStorageApplication,
  applyToExtendStorage,
];
