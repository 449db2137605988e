import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";
import type { ManifestBill } from "../manifest/manifest-bills.js";
import type { ManifestContainer } from "../manifest/manifest-containers.js";
import type { ManifestShare } from "../manifest/manifest-shares.js";
import { type ManifestKey, ON_MANIFEST } from "../manifest/manifests.js";

const LEFT_IN_SHARE = `WHERE ${ON_MANIFEST} AND operator = @operator AND dischargedAt = ''`;

/** The containers on a manifest that neither PKK nor PKI has discharged. */
export class UndischargedContainers extends Table<ManifestContainer, keyof ManifestKey | "containerNumber"> {
  protected readonly name = "manifestContainers";

  inShare(share: ManifestShare): ManifestContainer[] {
    return this.select(`${LEFT_IN_SHARE} ORDER BY containerNumber`, share);
  }

  countIn(share: ManifestShare): number {
    return this.count(LEFT_IN_SHARE, share);
  }

  discharge(entry: ManifestContainer, dischargedAt: Stamp, dischargedBy: string): void {
    const sql = `UPDATE manifestContainers SET dischargedAt = ?, dischargedBy = ?
      WHERE ${ON_MANIFEST} AND containerNumber = @containerNumber`;
    this.database.change(sql, dischargedAt, dischargedBy, entry);
  }

  /** Whether any of them holds a B/L. The cross join makes SQLite start from the B/L, not from the whole manifest. */
  hold(bill: ManifestBill): boolean {
    const sql = `SELECT 1 FROM stowage CROSS JOIN manifestContainers USING (containerNumber)
      WHERE billNumber = @billNumber AND ${ON_MANIFEST} AND dischargedAt = '' LIMIT 1`;
    return this.query(sql, bill).length > 0;
  }
}

/** The same for B/Ls. */
export class UndischargedBills extends Table<ManifestBill, keyof ManifestKey | "billNumber"> {
  protected readonly name = "manifestBills";

  conventionalIn(share: ManifestShare): ManifestBill[] {
    // A B/L that was unpacked at an earlier port has containers, but none on this manifest.
    const isStowed = `EXISTS (SELECT 1 FROM stowage CROSS JOIN manifestContainers USING (containerNumber)
      WHERE stowage.billNumber = manifestBills.billNumber AND ${ON_MANIFEST})`;
    return this.select(`${LEFT_IN_SHARE} AND NOT ${isStowed} ORDER BY billNumber`, share);
  }

  countIn(share: ManifestShare): number {
    return this.count(LEFT_IN_SHARE, share);
  }
}
