import { registerContainerList } from "./dcl01.js";
import { submitContainerList } from "./dcl02.js";
import { changeContainerList } from "./dcx.js";
import { requestOutOfHoursWork } from "./osa.js";

export const discharge = [registerContainerList, submitContainerList, changeContainerList, requestOutOfHoursWork];
