import { defineProcedure } from "../procedure.js";
import { CANCEL } from "../shared/process-types.js";
import { cancelCarryOut, carryOut } from "./carry-out.js";
import { checkWarehouse, findOwnCarryOut } from "./loads.js";

export const carryOutOfWarehouse = defineProcedure("BOA", (context) => {
  if (context.input.processType === CANCEL) cancelCarryOut(context, findOwnCarryOut(context));
  else carryOut(context, checkWarehouse(context));
});
