import { defineProcedure } from "../procedure.js";
import { breakDown } from "./common/consignments.js";

export const splitAirCargo = defineProcedure("CHS", (context) => {
  const { input, store, refuse } = context;
  const parent = breakDown(context, input.awbNumber, input.children);
  const taken = input.children.reduce((sum, { packages }) => sum + Number(packages), 0);
  const stored = input.splitShipment ? parent.stored - taken : parent.declared;
  if (stored < parent.declared) refuse("childrenExceedParent");

  store.airStock.add(parent, parent.area, { stored: stored - parent.stored });
  store.airMarks.save({ ...input, side: "import", mark: input.splitShipment ? "splitShipmentParent" : "splitParent" });
});
