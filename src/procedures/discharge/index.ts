import { registerContainerList } from "./dcl01.js";
import { submitContainerList } from "./dcl02.js";
import { changeContainerList } from "./dcx.js";
import { requestOutOfHoursWork } from "./osa.js";
import { confirmArrival } from "./pid.js";
import { confirmWholeDischarge } from "./pki.js";
import { confirmSingleDischarge } from "./pkk.js";

export const discharge = [
  registerContainerList,
  submitContainerList,
  changeContainerList,
  requestOutOfHoursWork,
  confirmArrival,
  confirmWholeDischarge,
  confirmSingleDischarge,
];
