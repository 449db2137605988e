import { defineProcedure } from "../procedure.js";
import { checkActsForCarrier } from "../shared/carriers.js";
import { judgeMaster } from "./discrepancies.js";
import { checkFilingItems, filingOf, mismatchOf } from "./filing.js";

export const fileOceanBill = defineProcedure("AMR", (context) => {
  const { input, store, refuse } = context;
  const { billNumber, dischargePortSuffix } = input;
  checkFilingItems(context);
  checkActsForCarrier(context, input);
  if (!billNumber.startsWith(input.carrier)) refuse("billPrefixWrong");
  const known = store.filings.find(input);
  if (known?.masterBillNumber) refuse("filedAsHouse");
  if (known?.filedAt) refuse("alreadyFiled");

  store.filings.save({
    ...filingOf(context, input),
    billNumber,
    dischargePortSuffix,
    masterFlag: input.masterFlag === "M",
  });
  const master = judgeMaster(context, billNumber);
  return { mismatch: input.masterFlag || known ? mismatchOf(master) : "" };
});
