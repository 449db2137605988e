import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { registerByBill } from "./common/outside-containers.js";

export const announceOutsideBill = defineProcedure("CYD01", (context) => {
  ownBondedArea(context);
  registerByBill(context, { storedAt: "", carriedInAt: "", announcedUnder: context.input.outsideApproval });
});
