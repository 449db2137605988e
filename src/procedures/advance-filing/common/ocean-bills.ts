import type { Filing } from "../../../store/advance-filing/filings.js";
import { checkActsForCarrier } from "../../common/carriers.js";
import type { Context } from "../../procedure.js";
import { announceNotice, announceRelatedNotices } from "./advance-notices.js";
import { contentOf, filedNow } from "./filing.js";
import { reportToCustoms } from "./filing-values.js";
import { announceCompletion } from "./matching-notices.js";
import { reviewFilings } from "./review.js";
import { isSameSailing } from "./sailing.js";

/** Files an ocean B/L, or files it afresh for another sailing. */
export function addOceanBill(context: Context<"AMR" | "CMR">): void {
  const { input, store, refuse } = context;
  if (!input.billNumber.startsWith(input.carrier)) refuse("billPrefixWrong");
  const known = store.filings.find(input);
  if (known?.masterBillNumber) refuse("filedAsHouse");
  if (known?.filedAt && isSameSailing(known, input)) refuse("alreadyFiled");
  if (known?.filedAt) checkActsForCarrier(context, known);

  const housesComplete = Boolean(known?.housesComplete && !known.filedAt);
  const filing = saveOceanBill(context, { housesComplete, ...filedNow(context) });
  announceCompletion(context, filing);
  announceNotice(context, filing);
  announceRelatedNotices(context, filing.billNumber);
}

/** Stores the input, judges it, and reports it to customs. */
export function saveOceanBill(context: Context<"AMR" | "CMR">, more: Partial<Filing> = {}): Filing {
  const { input, store } = context;
  const { billNumber, dischargePortSuffix } = input;
  const masterFlag = Boolean(input.masterFlag);
  store.filings.save({ billNumber, dischargePortSuffix, masterFlag, ...contentOf(context, input), ...more });
  reviewFilings(context, [billNumber]);
  const filing = store.filings.get({ billNumber });
  reportToCustoms(context, filing);
  return filing;
}
