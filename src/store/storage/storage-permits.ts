import type { Day, Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** 他所蔵置許可: leave to keep cargo at a place that is no bonded area. */
export interface StoragePermit {
  readonly permitNumber: string;
  readonly area: string;
  readonly applicant: string;
  readonly billNumber: string;
  readonly customsOffice: string;
  /** Blank while it is only applied for. */
  readonly permittedAt: Stamp;
  /** The last day of storage; blank for none. */
  readonly permitEnd: Day;
  /** The later day that TYE has asked for, until CEY grants it. */
  readonly requestedEnd: Day;
  readonly corrections: number;
  readonly remarks: string;
}

export class StoragePermits extends Table<StoragePermit, "permitNumber"> {
  protected readonly name = "storagePermits";

  /** Those that customs has granted for a place. */
  at(area: string): StoragePermit[] {
    return this.select("WHERE area = @area AND permittedAt <> '' ORDER BY permitNumber", { area });
  }

  isHeldBy(applicant: string): boolean {
    return this.select("WHERE applicant = @applicant AND permittedAt <> '' LIMIT 1", { applicant }).length > 0;
  }

  ofBill(billNumber: string): StoragePermit[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY permitNumber", { billNumber });
  }
}
