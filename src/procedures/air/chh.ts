import { leaveArea } from "../common/movements.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { unpack } from "../transport/common/on-the-road.js";

export const confirmSwitchToAir = defineProcedure("CHH", (context) => {
  const { input, now, store, refuse } = context;
  const area = ownBondedArea(context);
  const awb = store.awbs.find({ ...input, side: "export" }) ?? refuse("noSwitchWaiting");
  const seaCargo = store.cargo.find(awb);
  if (!seaCargo || seaCargo.deleted || seaCargo.storedAt !== area) refuse("noSwitchWaiting");

  store.airMarks.save({ ...awb, mark: "switchConfirmed" });
  unpack(context, awb.billNumber, { area, at: now });
  leaveArea(context, awb.billNumber);
  store.cargo.update(awb, { deleted: true });
});
