import { defineProcedure } from "../procedure.js";
import { CANCEL } from "../shared/process-types.js";
import { checkWarehouse, findOwnCarryOut } from "./loads.js";
import { cancelRelease, release } from "./release.js";

export const releaseFromWarehouse = defineProcedure("ZBO", (context) => {
  if (context.input.processType === CANCEL) cancelRelease(context, findOwnCarryOut(context));
  else release(context, checkWarehouse(context));
});
