import { defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";
import { CANCEL } from "../shared/process-types.js";
import { cancelCarryOut, carryOut } from "./carry-out.js";

export const carryOutOfYard = defineProcedure("CYO", (context) => {
  if (context.input.processType === CANCEL) cancelCarryOut(context);
  else carryOut(context, ownBondedArea(context));
});
