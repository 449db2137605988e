import type { Transit } from "../generated/layouts.js";
import type { Entry } from "./manifest-entry.js";
import { AT_CALL, type ManifestKey, ON_MANIFEST, type PortCall } from "./manifests.js";
import { Table } from "./table.js";

export interface ManifestBill extends Entry {
  readonly billNumber: string;
  readonly blanketApproval: string;
  readonly transit: Partial<Transit>;
  /** The procedure that registered the blanket approval or the transit. */
  readonly transitWith: string;
}

/** A share of a port call: some of its carriers, and one container operator or, if that is blank, all. */
export interface Share extends PortCall {
  readonly carriers: readonly string[];
  readonly operator: string;
}

const IN_SHARE = `${AT_CALL} AND carrier IN (SELECT value FROM json_each(@carrierList)) AND @operator IN ('', operator)`;

/** The B/Ls on each manifest. */
export class ManifestBills extends Table<ManifestBill, keyof ManifestKey | "billNumber"> {
  protected readonly name = "manifest_bills";

  onManifest(manifest: ManifestKey): ManifestBill[] {
    return this.select(`WHERE ${ON_MANIFEST} ORDER BY billNumber`, manifest);
  }

  /** In the order of its ports. */
  ofBill(billNumber: string): ManifestBill[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY rowid", { billNumber });
  }

  countIn(share: Share): number {
    return this.count(`WHERE ${IN_SHARE}`, { ...share, carrierList: JSON.stringify(share.carriers) });
  }

  /** In the order of `carrier + billNumber`, from after that key. */
  pageOf(share: Share, after: string, limit: number): ManifestBill[] {
    const clause = `WHERE ${IN_SHARE} AND carrier || billNumber > @after ORDER BY carrier, billNumber LIMIT @limit`;
    return this.select(clause, { ...share, carrierList: JSON.stringify(share.carriers), after, limit });
  }
}
