import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";
import { AT_CALL, type ManifestKey, type PortCall } from "./manifests.js";

/** What one carrier has for one container operator on a port call. Triggers keep the counts. */
export interface ManifestShare extends ManifestKey {
  readonly operator: string;
  readonly billCount: number;
  readonly containerCount: number;
  /** When a PKI left none of it to discharge. */
  readonly dischargedAt: Stamp;
  /** When that was so of all the operator's shares, and the notice of it went out (船卸確認終了情報). */
  readonly finishedAt: Stamp;
}

/** The shares that have entries at a call, or at another of its vessel's that is not over. */
const ABOARD = `FROM manifestShares JOIN manifests USING (vessel, dischargePort, dischargePortSuffix, carrier)
  WHERE vessel = @vessel AND billCount + containerCount > 0
    AND ((${AT_CALL}) OR submittedAt = '' OR (operator <> '99999' AND dischargedAt = ''))`;

export class ManifestShares extends Table<ManifestShare, keyof ManifestKey | "operator"> {
  protected readonly name = "manifestShares";

  /** Those that have any entry. */
  atCall(call: PortCall): ManifestShare[] {
    return this.select(`WHERE ${AT_CALL} AND billCount + containerCount > 0 ORDER BY carrier, operator`, call);
  }

  carriersAboard(call: PortCall): number {
    return this.query(`SELECT DISTINCT carrier ${ABOARD}`, call).length;
  }

  /** B/Ls and containers together. */
  entriesAboard(call: PortCall): number {
    return (
      this.query<{ count: number }>(`SELECT total(billCount + containerCount) AS count ${ABOARD}`, call)[0]?.count ?? 0
    );
  }
}
