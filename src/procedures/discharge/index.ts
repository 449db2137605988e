import { carryInOutsideContainer } from "./cyb.js";
import { carryInOutsideBill } from "./cyd.js";
import { announceOutsideBill } from "./cyd01.js";
import { carryInAnnounced } from "./cye.js";
import { registerContainerList } from "./dcl01.js";
import { submitContainerList } from "./dcl02.js";
import { changeContainerList } from "./dcx.js";
import { requestOutOfHoursWork } from "./osa.js";
import { confirmArrival } from "./pid.js";
import { confirmWholeDischarge } from "./pki.js";
import { confirmSingleDischarge } from "./pkk.js";

export const discharge = [
  carryInOutsideContainer,
  carryInOutsideBill,
  announceOutsideBill,
  carryInAnnounced,
  registerContainerList,
  submitContainerList,
  changeContainerList,
  requestOutOfHoursWork,
  confirmArrival,
  confirmWholeDischarge,
  confirmSingleDischarge,
];
