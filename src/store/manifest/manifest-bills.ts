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

  atCall(call: PortCall, slice: Slice): ManifestBill[] {
    return this.select(`WHERE ${AT_CALL} ORDER BY carrier, billNumber ${SLICE}`, { ...call, ...slice });
  }
}
