import { defineProcedure } from "../procedure.js";
import { markBill, markContainer } from "./common/marking.js";

export const placeOrLiftHold = defineProcedure("ZHD", (context) => {
  if (context.input.billNumber) markBill(context, "onHold");
  else markContainer(context, "containerOnHold");
});
