import type { FilingText, Sailing } from "../generated/layouts.js";
import type { Stamp } from "../time/stamp.js";
import { Table } from "./table.js";

/** An ocean or a house B/L. A master that is known only through its houses has a row too, with no `filedAt`. */
export interface Filing extends Readonly<Sailing> {
  readonly billNumber: string;
  /** Blank unless this is a house. */
  readonly masterBillNumber: string;
  readonly dischargePort: string;
  readonly dischargePortSuffix: string;
  readonly filer: string;
  /** The service provider through which it was filed. */
  readonly provider: string;
  readonly notifiedUsers: readonly string[];
  readonly filedAt: Stamp;
  readonly relaxedArea: boolean;
  readonly masterFlag: boolean;
  readonly followsMaster: boolean;
  readonly housesComplete: boolean;
  readonly grossWeight: string;
  readonly weightUnit: string;
  readonly housesMissing: boolean;
  readonly masterMissing: boolean;
  readonly vesselMismatch: boolean;
  readonly text: Partial<FilingText>;
}

/** 出港前報告情報DB */
export class Filings extends Table<Filing, "billNumber"> {
  protected readonly name = "filings";

  housesOf(masterBillNumber: string): Filing[] {
    const clause = "WHERE masterBillNumber = @masterBillNumber AND masterBillNumber <> '' ORDER BY billNumber";
    return this.select(clause, { masterBillNumber });
  }
}
