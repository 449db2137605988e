import { type Context, defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";
import { CANCEL } from "../shared/process-types.js";
import { accessTo } from "../shared/storage-places.js";
import { cancelCarryOut, carryOut } from "./carry-out.js";
import { findOwnCarryOut } from "./loads.js";

export const carryOutOfWarehouse = defineProcedure("BOA", (context) => {
  if (context.input.processType === CANCEL) cancelCarryOut(context, findOwnCarryOut(context));
  else carryOut(context, checkPlace(context));
});

function checkPlace(context: Context<"BOA">): string {
  const area = context.input.bondedArea || ownBondedArea(context);
  return accessTo(context, area) ? area : context.refuse("areaOfAnother");
}
