import type { Transit } from "../../generated/layouts.js";
import { SLICE, type Slice, Table } from "../database/table.js";
import { type Entry, type Stretch, stretchOf } from "./manifest-entry.js";
import { AT_CALL, type ManifestKey, ON_MANIFEST, type PortCall } from "./manifests.js";

export interface ManifestBill extends Entry {
  readonly billNumber: string;
  readonly blanketApproval: string;
  readonly transit: Partial<Transit>;
  /** The procedure that registered the blanket approval or the transit. */
  readonly transitWith: string;
}

const SELECTIONS = {
  all: "TRUE",
  landed: "temporaryLanding <> ''",
  underBlanket: "blanketApproval <> ''",
  // DNU on a house holds its master too.
  underNotice: `EXISTS (SELECT 1 FROM advanceNotices WHERE billNumber = manifestBills.billNumber)
    OR EXISTS (SELECT 1 FROM filings CROSS JOIN advanceNotices USING (billNumber)
      WHERE masterBillNumber = manifestBills.billNumber AND masterBillNumber <> '' AND noticeCode = 'DNU')`,
  discrepant: `EXISTS (SELECT 1 FROM cargo
    WHERE billNumber = manifestBills.billNumber AND (unfiled OR departureUnreported))`,
};

export type BillSelection = keyof typeof SELECTIONS;

/** How a B/L stands, in short. A flag is 0 or 1. */
export interface BillState
  extends Pick<ManifestBill, "carrier" | "billNumber" | "operator" | "temporaryLanding" | "dischargedAt"> {
  readonly unfiled: number;
  readonly departureUnreported: number;
  readonly underNotice: number;
  readonly containerCount: number;
  /** It has a mark or an automatic start, of any kind. */
  readonly hasCustomsState: number;
}

const OF_BILL = "billNumber = manifestBills.billNumber";
const STATE = `json_object(
  'carrier', carrier, 'billNumber', billNumber, 'operator', operator,
  'temporaryLanding', temporaryLanding, 'dischargedAt', dischargedAt,
  'unfiled', (SELECT unfiled FROM cargo WHERE ${OF_BILL}),
  'departureUnreported', (SELECT departureUnreported FROM cargo WHERE ${OF_BILL}),
  'underNotice', ${SELECTIONS.underNotice},
  'containerCount', (SELECT count(*) FROM stowage CROSS JOIN manifestContainers USING (containerNumber)
    WHERE ${OF_BILL} AND ${ON_MANIFEST}),
  'hasCustomsState', EXISTS (SELECT 1 FROM marks WHERE number = manifestBills.billNumber)
    OR EXISTS (SELECT 1 FROM automaticStarts WHERE ${OF_BILL})
) AS state`;

/** The B/Ls on each manifest. */
export class ManifestBills extends Table<ManifestBill, keyof ManifestKey | "billNumber"> {
  protected readonly name = "manifestBills";

  onManifest(manifest: ManifestKey): ManifestBill[] {
    return this.select(`WHERE ${ON_MANIFEST} ORDER BY billNumber`, manifest);
  }

  /** In the order of its ports. */
  ofBill(billNumber: string): ManifestBill[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY rowid", { billNumber });
  }

  inStretch(stretch: Stretch, selection: BillSelection): ManifestBill[] {
    return this.select(stretchOf("billNumber", stretch, SELECTIONS[selection]), stretch);
  }

  /** One statement, since the list of a whole manifest is asked for page after page. */
  statesInStretch(stretch: Stretch): BillState[] {
    const sql = `SELECT ${STATE} FROM manifestBills ${stretchOf("billNumber", stretch, SELECTIONS.all)}`;
    return this.query<{ state: string }>(sql, stretch).map(({ state }) => JSON.parse(state));
  }

  atCall(call: PortCall, slice: Slice): ManifestBill[] {
    return this.select(`WHERE ${AT_CALL} ORDER BY carrier, billNumber ${SLICE}`, { ...call, ...slice });
  }
}
