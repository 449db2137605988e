import { AT_CALL, type ManifestKey, ON_MANIFEST, type PortCall } from "./manifests.js";
import { Table } from "./table.js";

export interface ManifestBill extends ManifestKey {
  readonly billNumber: string;
  readonly operator: string;
  readonly temporaryLanding: string;
  /** 仮陸揚届出番号 */
  readonly landingNumber: string;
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

  ofBill(billNumber: string): ManifestBill[] {
    return this.select("WHERE billNumber = @billNumber", { billNumber });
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
