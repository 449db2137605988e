import { defineProcedure } from "../procedure.js";
import { leaveArea } from "../shared/movements.js";
import { ownBondedArea } from "../shared/operators.js";

export const confirmSwitchToAir = defineProcedure("CHH", (context) => {
  const { input, store, refuse } = context;
  const area = ownBondedArea(context);
  const awb = store.awbs.find({ ...input, side: "export" }) ?? refuse("noSwitchWaiting");
  const seaCargo = store.cargo.find(awb);
  if (!seaCargo || seaCargo.deleted || seaCargo.storedAt !== area) refuse("noSwitchWaiting");

  store.airMarks.save({ ...awb, mark: "switchConfirmed" });
  leaveArea(context, awb.billNumber);
  store.cargo.update(awb, { deleted: true });
});
