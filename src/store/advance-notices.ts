import type { NoticeText } from "../generated/layouts.js";
import type { Stamp } from "../time/stamp.js";
import { Table } from "./table.js";

export interface AdvanceNotice {
  readonly billNumber: string;
  readonly noticeCode: string;
  readonly customsOffice: string;
  readonly placedAt: Stamp;
  /** The application for discharge (DNC) that covers it. */
  readonly applicationNumber: string;
  readonly text: Partial<NoticeText>;
}

/** リスク分析結果の事前通知. A notice stands on a B/L number, whether or not that is filed. */
export class AdvanceNotices extends Table<AdvanceNotice, "billNumber"> {
  protected readonly name = "advance_notices";

  onHousesOf(masterBillNumber: string): AdvanceNotice[] {
    const clause =
      "JOIN filings USING (billNumber) WHERE masterBillNumber = @masterBillNumber AND masterBillNumber <> ''";
    return this.select(`${clause} ORDER BY filings.billNumber`, { masterBillNumber });
  }
}
