import type { AdvanceNotice } from "../../store/advance-filing/advance-notices.js";
import { pagingOf } from "../common/paging.js";
import { defineProcedure, type Services } from "../procedure.js";
import { checkDischargeCall } from "./common/discharge-applications.js";

export const recallDischargeApplication = defineProcedure("DNC11", (context) => {
  const { input, sender, store, refuse, warn, send, page } = context;
  checkDischargeCall(context, input);
  const notices = store.advanceNotices.atCall(input).sort((one, other) => (placeOf(one) < placeOf(other) ? -1 : 1));

  warn("sendAgain");
  const billNumbers = page("recalled", pagingOf(notices, placeOf))
    .map(({ billNumber }) => billNumber)
    .sort();
  const first = billNumbers[0] ?? refuse("nothingSuspended");
  send.recalled(sender.code, { ...input, processType: "9", arrivalDate: arrivalOf(context, first), billNumbers });
});

/** Where one DNC cannot hold them all, those that still need an application have the room first. */
function placeOf({ noticeCode, applicationNumber, billNumber }: AdvanceNotice): string {
  return (noticeCode === "SPD" && !applicationNumber ? "1" : "2") + billNumber;
}

function arrivalOf({ store }: Services, billNumber: string): string | undefined {
  return store.cargo.find({ billNumber })?.arrivalDate || store.filings.find({ billNumber })?.text.arrivalDate;
}
