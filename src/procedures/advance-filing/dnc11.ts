import { pagingOf } from "../common/paging.js";
import { defineProcedure, type Services } from "../procedure.js";
import { checkDischargeCall } from "./common/discharge-applications.js";

export const recallDischargeApplication = defineProcedure("DNC11", (context) => {
  const { input, sender, store, refuse, warn, send, page } = context;
  checkDischargeCall(context, input);
  const underNotice = store.advanceNotices.atCall(input).map(({ billNumber }) => billNumber);

  warn("sendAgain");
  const billNumbers = page(
    "recalled",
    pagingOf(underNotice, (billNumber) => billNumber),
  );
  const first = billNumbers[0] ?? refuse("nothingSuspended");
  send.recalled(sender.code, { ...input, processType: "9", arrivalDate: arrivalOf(context, first), billNumbers });
});

function arrivalOf({ store }: Services, billNumber: string): string | undefined {
  return store.cargo.find({ billNumber })?.arrivalDate || store.filings.find({ billNumber })?.text.arrivalDate;
}
