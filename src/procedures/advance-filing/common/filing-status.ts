import type { Filing } from "../../../store/advance-filing/filings.js";
import type { Services } from "../../procedure.js";
import { noticeOn } from "./advance-notices.js";
import { type FilingValues, filingValues } from "./filing-values.js";

export interface FilingStatus extends FilingValues {
  readonly filingKind: string;
  readonly noticeCode: string;
}

/** A filing as the inquiries show it. */
export function filingStatus(context: Services, filing: Filing): FilingStatus {
  return {
    ...filingValues(context, filing),
    filingKind: kindOf(context, filing),
    housesComplete: context.store.filings.oceanBillOf(filing).housesComplete,
    noticeCode: noticeOn(context, filing.billNumber)?.noticeCode ?? "",
  };
}

/** 貨物識別: a house, a master or another ocean B/L. */
export function kindOf({ store }: Services, filing: Filing): "H" | "M" | "O" {
  if (filing.masterBillNumber) return "H";
  return filing.masterFlag || store.filings.housesOf(filing.billNumber).length > 0 ? "M" : "O";
}
