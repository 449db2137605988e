import { defineProcedure } from "../procedure.js";
import { markBill } from "./marking.js";

export const transferToManualHandling = defineProcedure("ZMH", (context) => {
  markBill(context, "manualHandling");
});
