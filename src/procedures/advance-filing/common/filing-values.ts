import type { DeletionReason, FilingText } from "../../../generated/layouts.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { customsAtPort } from "../../common/customs.js";
import type { Sending, Services } from "../../procedure.js";
import { departureOf } from "./discrepancies.js";

export interface FilingValues extends Filing, Partial<FilingText> {
  readonly filingDate: string;
  readonly filingTime: string;
  readonly departureReported: boolean;
  readonly departureDate: string;
  readonly departureTime: string;
  readonly linkKind: string;
  readonly linkSide: string;
}

/** A filing under the keys that outputs use for it. */
export function filingValues(context: Services, filing: Filing): FilingValues {
  const departure = filing.filedAt ? departureOf(context, filing) : undefined;
  const link = context.store.billLinks.find(filing);
  return {
    filingDate: dayOf(filing.filedAt),
    filingTime: timeOf(filing.filedAt),
    departureReported: departure !== undefined,
    departureDate: departure?.departureDate ?? "",
    departureTime: departure?.departureTime ?? "",
    linkKind: link?.linkKind ?? "",
    linkSide: link?.linkSide ?? "",
    ...filing.text,
    ...filing,
  };
}

/** 出港前報告情報. Call it once the filing has been judged, or with the reason for which it was deleted. */
export function reportToCustoms(
  context: Sending<{ filingReport: "SZZ001" }>,
  filing: Filing,
  deletion?: DeletionReason,
): void {
  const master = context.store.filings.oceanBillOf(filing);
  context.send.filingReport(customsAtPort(context, filing.dischargePort), {
    deleted: deletion !== undefined,
    ...filingValues(context, filing),
    housesComplete: master.housesComplete,
    weightMismatch: master.weightMismatch,
    unmatched: master.unmatched,
    deletionReason: deletion?.deletionReason,
    deletionText: deletion?.deletionText,
  });
}
