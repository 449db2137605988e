import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { cancelCarryOut, carryOut } from "./common/carry-out.js";
import { checkWarehouse, findOwnCarryOut } from "./common/loads.js";

export const carryOutOfWarehouse = defineProcedure("BOA", (context) => {
  if (context.input.processType === CANCEL) cancelCarryOut(context, findOwnCarryOut(context));
  else carryOut(context, checkWarehouse(context));
});
