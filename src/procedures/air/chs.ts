import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { createAwb, inherit } from "./common/consignments.js";

export const splitAirCargo = defineProcedure("CHS", (context) => {
  const { input, store, refuse } = context;
  const parent = store.airStock.at({ ...input, side: "import" }, ownBondedArea(context));
  if (parent.stored === parent.declared) refuse("awbNotHere");
  for (const [index, entered] of input.children.entries()) {
    const child = { ...entered, side: parent.side };
    if (store.awbs.find(child)) refuse("awbRegistered", index);
    createAwb(context, child, parent.area);
    inherit(context, child, parent);
  }

  const taken = input.children.reduce((sum, { packages }) => sum + Number(packages), 0);
  const stored = input.splitShipment ? parent.stored - taken : parent.declared;
  if (stored < parent.declared) refuse("childrenExceedParent");

  store.airStock.add(parent, parent.area, { stored: stored - parent.stored });
  store.airMarks.save({ ...input, side: "import", mark: input.splitShipment ? "splitShipmentParent" : "splitParent" });
});
