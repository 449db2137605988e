import { defineProcedure } from "../procedure.js";
import { markBill } from "./common/marking.js";

export const transferToManualHandling = defineProcedure("ZMH", (context) => {
  markBill(context, "manualHandling");
});
