import { CANCEL } from "../common/process-types.js";
import { checkPlannedVessel } from "../common/vessels.js";
import { defineProcedure } from "../procedure.js";
import { CONVENTIONAL_SHIP, registerLoadingData } from "./common/registration.js";

export const registerConventionalLoading = defineProcedure("ACL02", (context) => {
  const { vessel, chassisNumbers, processType } = context.input;
  // Data for a vessel that has since left the registry can still be cancelled.
  if (processType !== CANCEL) checkPlannedVessel(context, vessel);
  registerLoadingData(context, CONVENTIONAL_SHIP, { chassisNumbers });
});
