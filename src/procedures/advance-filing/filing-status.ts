import type { Filing } from "../../store/filings.js";
import type { Services } from "../procedure.js";
import { noticeOn } from "./advance-notices.js";
import { type FilingValues, filingValues } from "./filing-values.js";

export interface FilingStatus extends FilingValues {
  readonly filingKind: string;
  readonly noticeCode: string;
}

/** A filing as the inquiries show it. */
export function filingStatus(context: Services, filing: Filing): FilingStatus {
  const master = context.store.filings.find({ billNumber: filing.masterBillNumber }) ?? filing;
  return {
    ...filingValues(context, filing),
    filingKind: kindOf(context, filing),
    housesComplete: master.housesComplete,
    noticeCode: noticeOn(context, filing.billNumber)?.noticeCode ?? "",
  };
}

function kindOf({ store }: Services, filing: Filing): string {
  if (filing.masterBillNumber) return "H";
  return filing.masterFlag || store.filings.housesOf(filing.billNumber).length > 0 ? "M" : "O";
}
