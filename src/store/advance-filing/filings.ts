import type { FilingText, Sailing } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { equalities, SLICE, type Slice, Table } from "../database/table.js";
import { AT_CALL, type PortCall } from "../manifest/manifests.js";

/** An ocean or a house B/L. A master that is known only through its houses has a row too, with no `filedAt`. */
export interface Filing extends Readonly<Sailing> {
  readonly billNumber: string;
  /** Blank unless this is a house. */
  readonly masterBillNumber: string;
  readonly dischargePort: string;
  readonly dischargePortSuffix: string;
  /** Who filed it with AMR, CMR, AHR or CHR. A correction leaves this, and so does CMV. */
  readonly filer: string;
  /** All who have sent AHR or CHR for a house. */
  readonly houseSenders: readonly string[];
  /** The service provider through which it was filed. */
  readonly provider: string;
  readonly notifiedUsers: readonly string[];
  /** 出港前報告日時, which BLL may have taken from another B/L. */
  readonly filedAt: Stamp;
  readonly ownFiledAt: Stamp;
  readonly updatedAt: Stamp;
  /** The procedure code of the last change. */
  readonly updatedWith: string;
  readonly updatedBy: string;
  readonly relaxedArea: boolean;
  readonly masterFlag: boolean;
  readonly followsMaster: boolean;
  readonly housesComplete: boolean;
  readonly grossWeight: string;
  readonly weightUnit: string;
  readonly late: boolean;
  readonly housesMissing: boolean;
  readonly masterMissing: boolean;
  readonly vesselMismatch: boolean;
  readonly weightMismatch: boolean;
  /** ワーニング対象: the vessel has left, and the master or some of its houses are still not filed. */
  readonly unmatched: boolean;
  readonly text: Partial<FilingText>;
}

export const ON_SAILING = equalities(["vessel", "voyage", "carrier", "loadingPort", "loadingPortSuffix"]);

/** 出港前報告情報DB */
export class Filings extends Table<Filing, "billNumber"> {
  protected readonly name = "filings";

  /** Masters and houses alike. */
  onSailing(sailing: Sailing): Filing[] {
    return this.select(`WHERE ${ON_SAILING} ORDER BY billNumber`, sailing);
  }

  /** A house's master, or an ocean B/L itself. */
  oceanBillOf(filing: Filing): Filing {
    return filing.masterBillNumber ? this.get({ billNumber: filing.masterBillNumber }) : filing;
  }

  housesOf(masterBillNumber: string): Filing[] {
    const clause = "WHERE masterBillNumber = @masterBillNumber AND masterBillNumber <> '' ORDER BY billNumber";
    return this.select(clause, { masterBillNumber });
  }

  /** In the order of the index by sailing, which spares a sort. */
  atCall(call: PortCall, slice: Slice): Filing[] {
    const order = "voyage, carrier, loadingPort, loadingPortSuffix, billNumber";
    return this.select(`WHERE ${AT_CALL} ORDER BY ${order} ${SLICE}`, { ...call, ...slice });
  }

  countAtCall(call: PortCall): number {
    return this.count(`WHERE ${AT_CALL}`, call);
  }
}
