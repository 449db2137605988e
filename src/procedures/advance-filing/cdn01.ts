import type { AdvanceNotice } from "../../store/advance-filing/advance-notices.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import { type Context, defineProcedure } from "../procedure.js";
import {
  announceRelatedNotices,
  holdThroughHouse,
  houseStoppingDischarge,
  NOTICE_STATUS,
  tell,
} from "./common/advance-notices.js";
import { applicationValues } from "./common/discharge-applications.js";

type NoticeContext = Context<"CDN01">;

export const placeOrLiftNotice = defineProcedure("CDN01", (context) => {
  const { input, store } = context;
  const master = store.filings.find(input)?.masterBillNumber;
  const heldBefore = master ? holdThroughHouse(context, master) : undefined;

  const lifted = input.processType === "1" ? lift(context) : undefined;
  if (!lifted) place(context);
  if (!master) return;

  announceRelatedNotices(context, master, lifted && { ...lifted, noticeStatus: NOTICE_STATUS.lifted });
  const held = holdThroughHouse(context, master);
  if (held && !heldBefore) tell(context, context.send.advanceNotice, master, held);
  if (heldBefore && !held) tell(context, context.send.noticeLifted, master, lifted ?? heldBefore);
});

function place(context: NoticeContext): void {
  const { input, now, store, registry, refuse, pick } = context;
  const { billNumber, noticeCode } = input;
  const bill = store.filings.find(input) ?? store.manifestBills.ofBill(billNumber)[0] ?? refuse("billUnknown");
  const earlier = store.advanceNotices.find(input);
  const notice = store.advanceNotices.save({
    billNumber,
    noticeCode,
    customsOffice: registry.officeOverPort(bill.dischargePort)?.code ?? "",
    placedAt: now,
    applicationNumber: earlier?.noticeCode === noticeCode ? earlier.applicationNumber : "",
    text: pick("noticeText", input),
  });
  tell(context, context.send.advanceNotice, billNumber, notice);
}

/** Gives the notice that ended, in the words of the lifting. */
function lift(context: NoticeContext): AdvanceNotice {
  const { input, store, refuse, pick } = context;
  const notice = store.advanceNotices.find(input) ?? refuse("noNotice");
  if (notice.noticeCode !== input.noticeCode) refuse("otherNotice");
  store.advanceNotices.remove(notice);

  const written = Object.entries(pick("noticeText", input)).filter(([, value]) => value.length > 0);
  const lifted = { ...notice, text: { ...notice.text, instructions: [], ...Object.fromEntries(written) } };
  tell(context, context.send.noticeLifted, notice.billNumber, lifted);
  const stillHeld = houseStoppingDischarge(context, notice.billNumber);
  if (stillHeld) tell(context, context.send.advanceNotice, notice.billNumber, stillHeld);
  if (notice.applicationNumber) permitDischarge(context, notice);
  return lifted;
}

function permitDischarge(context: NoticeContext, notice: AdvanceNotice): void {
  const { now, store, send } = context;
  const application = store.dischargeApplications.get(notice);
  send.dischargePermission(application.applicant, {
    ...applicationValues(context, application),
    permissionDate: dayOf(now),
    permissionTime: timeOf(now),
    billNumbers: [notice.billNumber],
  });
}
