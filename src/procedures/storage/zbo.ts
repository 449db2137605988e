import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { checkWarehouse, findOwnCarryOut } from "./common/loads.js";
import { cancelRelease, release } from "./common/release.js";

export const releaseFromWarehouse = defineProcedure("ZBO", (context) => {
  if (context.input.processType === CANCEL) cancelRelease(context, findOwnCarryOut(context));
  else release(context, checkWarehouse(context));
});
