import type { DischargeCall, NoticeText } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

export interface AdvanceNotice {
  readonly billNumber: string;
  readonly noticeCode: string;
  readonly customsOffice: string;
  readonly placedAt: Stamp;
  /** The application for discharge (DNC) that covers it. */
  readonly applicationNumber: string;
  readonly text: Partial<NoticeText>;
}

const ON_CALL = equalities(["vessel", "voyage", "carrier", "dischargePort"]);

/** The B/Ls that a filing or a manifest puts on a call, and their houses. A manifest need not name its voyage. */
const BILLS_ON_CALL = `
  WITH carried AS (
    SELECT billNumber FROM filings WHERE ${ON_CALL}
    UNION
    SELECT billNumber FROM manifests JOIN manifestBills USING (vessel, dischargePort, dischargePortSuffix, carrier)
    WHERE ${equalities(["vessel", "carrier", "dischargePort"])} AND voyage IN (@voyage, '')
  )
  SELECT billNumber FROM carried
  UNION
  SELECT billNumber FROM filings WHERE masterBillNumber IN carried AND masterBillNumber <> ''`;

/** リスク分析結果の事前通知. A notice stands on a B/L number, whether or not that is filed. */
export class AdvanceNotices extends Table<AdvanceNotice, "billNumber"> {
  protected readonly name = "advanceNotices";

  onHousesOf(masterBillNumber: string): AdvanceNotice[] {
    const clause =
      "JOIN filings USING (billNumber) WHERE masterBillNumber = @masterBillNumber AND masterBillNumber <> ''";
    return this.select(`${clause} ORDER BY filings.billNumber`, { masterBillNumber });
  }

  /** In the order of their B/L numbers. */
  atCall(call: DischargeCall): AdvanceNotice[] {
    return this.select(`WHERE billNumber IN (${BILLS_ON_CALL}) ORDER BY billNumber`, call);
  }
}
