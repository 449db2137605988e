import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** 混載情報 of a master (混載親). */
export interface Consolidation {
  readonly masterBillNumber: string;
  /** The bonded area in which its houses are to be sorted. */
  readonly sortingArea: string;
  readonly registrant: string;
  /** 提出先官署, for the notice of a temporary landing. */
  readonly customsOffice: string;
  /** 混載仕分確認済 */
  readonly sortedAt: Stamp;
}

/** A master has a row while it has a house. */
export class Consolidations extends Table<Consolidation, "masterBillNumber"> {
  protected readonly name = "consolidations";
}
