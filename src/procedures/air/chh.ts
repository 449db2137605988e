import { defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";

export const confirmSwitchToAir = defineProcedure("CHH", (context) => {
  const { input, store, refuse } = context;
  const area = ownBondedArea(context);
  const awb = store.awbs.find({ ...input, side: "export" }) ?? refuse("noSwitchWaiting");
  const seaCargo = store.cargo.find(awb);
  if (!seaCargo || seaCargo.deleted || seaCargo.storedAt !== area) refuse("noSwitchWaiting");

  store.airMarks.save({ ...awb, mark: "switchConfirmed" });
  store.cargo.update(awb, { storedAt: "", deleted: true });
});
