import type { AdvisedHouse } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** What SKA has told of one house, ahead of its simplified import declaration. */
export interface HouseAdvance {
  readonly houseBillNumber: string;
  readonly receiptNumber: string;
  /** The topmost master. */
  readonly masterBillNumber: string;
  readonly registrant: string;
  readonly registeredAt: Stamp;
  /** 申告予定者 */
  readonly declarant: string;
  readonly text: Partial<AdvisedHouse>;
}

/** 混載貨物事前情報DB */
export class HouseAdvances extends Table<HouseAdvance, "houseBillNumber"> {
  protected readonly name = "houseAdvances";
}
