import { checkActsForCarrier } from "../common/carriers.js";
import { defineProcedure } from "../procedure.js";
import { checkFilingItems, mismatchOf } from "./common/filing.js";
import { addOceanBill } from "./common/ocean-bills.js";

export const fileOceanBill = defineProcedure("AMR", (context) => {
  const { input } = context;
  checkFilingItems(context);
  checkActsForCarrier(context, input);

  addOceanBill(context);
  return { mismatch: mismatchOf(context, input.billNumber) };
});
