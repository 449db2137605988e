import { defineProcedure } from "../procedure.js";
import { ownBondedArea } from "../shared/operators.js";
import { registerByBill } from "./outside-containers.js";

export const announceOutsideBill = defineProcedure("CYD01", (context) => {
  ownBondedArea(context);
  registerByBill(context, { storedAt: "", carriedInAt: "", announcedUnder: context.input.outsideApproval });
});
