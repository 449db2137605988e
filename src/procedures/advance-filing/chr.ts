import type { Filing } from "../../store/advance-filing/filings.js";
import { isFilerOrNotified } from "../common/filers.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceRelatedNotices, holdThroughHouse, NOTICE_STATUS, tell } from "./common/advance-notices.js";
import { checkFilingItems, checkMayChange, mismatchOf } from "./common/filing.js";
import { reportToCustoms } from "./common/filing-values.js";
import { addHouse, complete, completeAlone, findMaster, saveHouse } from "./common/house-bills.js";
import { announceMasterStatus } from "./common/matching-notices.js";
import { reviewFilings } from "./common/review.js";

export const changeHouseBill = defineProcedure("CHR", (context) => {
  const { input, sender, store, refuse } = context;
  checkFilingItems(context);
  const master = findMaster(context);

  if (!input.houseBillNumber) {
    if (input.processType === "1") refuse("deletionWithoutHouse");
    completeAlone(context, master);
  } else if (input.processType === "2") {
    // Only AHR files a house afresh for another sailing.
    if (store.filings.find({ billNumber: input.houseBillNumber })?.masterBillNumber) refuse("alreadyFiled");
    addHouse(context);
  } else {
    const house = findChangeable(context);
    if (input.processType === "5") saveHouse(context);
    else deleteHouse(context, house);
  }
  if (master?.filedAt && master.housesComplete) announceMasterStatus(context, master, { to: sender.code });
  return { mismatch: mismatchOf(context, input.masterBillNumber) };
});

function findChangeable(context: Context<"CHR">): Filing {
  const { input, sender, store, refuse } = context;
  const house = store.filings.find({ billNumber: input.houseBillNumber }) ?? refuse("notFiled");
  if (house.masterBillNumber !== input.masterBillNumber) refuse("notFiled");
  if (!isFilerOrNotified(house, sender.code)) refuse("notTheFiler");
  checkMayChange(context, house, input);
  return house;
}

function deleteHouse(context: Context<"CHR">, house: Filing): void {
  const { input, store } = context;
  const master = { billNumber: house.masterBillNumber };
  reportToCustoms(context, house, input);
  const heldBefore = holdThroughHouse(context, master.billNumber);
  store.filings.remove(house);
  const wasLast = store.filings.housesOf(master.billNumber).length === 0;
  if (wasLast) store.filings.update(master, { housesComplete: false });
  reviewFilings(context, [master.billNumber]);
  if (input.housesComplete && !wasLast) complete(context);

  const notice = store.advanceNotices.find(house);
  if (notice)
    announceRelatedNotices(context, master.billNumber, { ...notice, noticeStatus: NOTICE_STATUS.houseDeleted });
  if (heldBefore && !holdThroughHouse(context, master.billNumber)) {
    tell(context, context.send.noticeLifted, master.billNumber, heldBefore);
  }
}
