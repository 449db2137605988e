import { defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";
import { CANCEL } from "../shared/process-types.js";
import { cancelCarryOut, carryOut } from "./carry-out.js";
import { findOwnCarryOut } from "./loads.js";
import { cancelRelease, needsNoTransport, release } from "./release.js";

export const carryOutOfYard = defineProcedure("CYO", (context) => {
  if (context.input.processType === CANCEL) {
    const record = findOwnCarryOut(context);
    if (record.release.billNumbers) cancelRelease(context, record);
    else cancelCarryOut(context, record);
  } else if (needsNoTransport(context)) {
    release(context, ownBondedArea(context));
  } else {
    carryOut(context, ownBondedArea(context));
  }
});
