import { ownBondedArea } from "../common/operators.js";
import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { cancelCarryOut, carryOut } from "./common/carry-out.js";
import { findOwnCarryOut } from "./common/loads.js";
import { cancelRelease, needsNoTransport, release } from "./common/release.js";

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
