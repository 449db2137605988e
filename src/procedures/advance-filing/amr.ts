import { defineProcedure } from "../procedure.js";
import { checkActsForCarrier } from "../shared/carriers.js";
import { checkFilingItems, mismatchOf } from "./filing.js";
import { addOceanBill } from "./ocean-bills.js";

export const fileOceanBill = defineProcedure("AMR", (context) => {
  const { input } = context;
  checkFilingItems(context);
  checkActsForCarrier(context, input);

  addOceanBill(context);
  return { mismatch: mismatchOf(context, input.billNumber) };
});
