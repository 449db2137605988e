import type { Filing } from "../../store/advance-filing/filings.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceNotice, houseStoppingDischarge } from "./common/advance-notices.js";
import { checkFilingItems, checkMayChange, mismatchOf, updatedNow } from "./common/filing.js";
import { reportToCustoms } from "./common/filing-values.js";
import { announceMasterStatus } from "./common/matching-notices.js";
import { addOceanBill, saveOceanBill } from "./common/ocean-bills.js";
import { reviewFilings } from "./common/review.js";

export const changeOceanBill = defineProcedure("CMR", (context) => {
  const { input } = context;
  checkFilingItems(context);
  checkActsForCarrier(context, input);

  if (input.processType === "2") {
    addOceanBill(context);
  } else {
    const filing = findChangeable(context);
    if (input.processType === "5") correctOceanBill(context);
    else deleteOceanBill(context, filing);
  }
  return { mismatch: mismatchOf(context, input.billNumber) };
});

function findChangeable(context: Context<"CMR">): Filing {
  const { input, store, refuse } = context;
  const filing = store.filings.find(input) ?? refuse("notFiled");
  if (filing.masterBillNumber) refuse("filedAsHouse");
  if (!filing.filedAt) refuse("notFiled");
  checkActsForCarrier(context, filing);
  checkMayChange(context, filing, input);
  return filing;
}

function correctOceanBill(context: Context<"CMR">): void {
  const filing = saveOceanBill(context);
  const notice = houseStoppingDischarge(context, filing.billNumber);
  if (notice) announceNotice(context, filing, notice);
}

/** What its houses know of a master remains, their completion included. */
function deleteOceanBill(context: Context<"CMR">, filing: Filing): void {
  const { input, now, store, pick } = context;
  const { billNumber, dischargePort, housesComplete } = filing;
  if (housesComplete) announceMasterStatus(context, filing, { deletedAt: now });
  reportToCustoms(context, filing, input);

  store.filings.remove(filing);
  store.filings.insert({
    ...pick("sailing", filing),
    billNumber,
    dischargePort,
    housesComplete,
    ...updatedNow(context),
  });
  reviewFilings(context, [billNumber]);
}
