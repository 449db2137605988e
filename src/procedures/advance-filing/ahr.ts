import { defineProcedure } from "../procedure.js";
import { checkFilingItems, mismatchOf } from "./common/filing.js";
import { addHouse, completeAlone, findMaster } from "./common/house-bills.js";

export const fileHouseBill = defineProcedure("AHR", (context) => {
  const { input, store, refuse } = context;
  checkFilingItems(context);
  const master = findMaster(context);

  if (input.houseBillNumber) {
    if (master?.housesComplete && !store.filings.find({ billNumber: input.houseBillNumber }))
      refuse("housesAreComplete");
    addHouse(context);
  } else {
    completeAlone(context, master);
  }
  return { mismatch: mismatchOf(context, input.masterBillNumber) };
});
