import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** What is known only of a B/L that came from outside the system (システム外搬入). */
export interface OutsideArrival {
  readonly billNumber: string;
  readonly registrant: string;
  readonly registeredAt: Stamp;
  readonly vesselName: string;
  /** BIX has cancelled it, and its cargo record goes once customs has released that. */
  readonly cancelled: boolean;
  /** The numbers of the paper approvals or boat notes under which it came. */
  readonly approvals: readonly string[];
}

export class OutsideArrivals extends Table<OutsideArrival, "billNumber"> {
  protected readonly name = "outsideArrivals";
}
