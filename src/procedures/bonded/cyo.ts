import { timeOf } from "../../time/stamp.js";
import { defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";
import { CANCEL, cancelCarryOut, carryOut } from "./carry-out.js";
import { isPlace } from "./places.js";

export const carryOutOfYard = defineProcedure("CYO", (context) => {
  const { input, now, refuse } = context;
  if (input.processType === CANCEL) {
    cancelCarryOut(context, input);
    return;
  }

  const { destination } = input;
  const carriedOutAt = input.carryOutDate + (input.carryOutTime || timeOf(now));
  if (destination && !isPlace(context, destination)) refuse("destinationUnknown");
  if (carriedOutAt > now) refuse("carryOutInFuture");
  carryOut(context, input, { origin: ownBondedArea(context), destination, carriedOutAt });
});
