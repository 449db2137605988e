import type { Landing, Transit } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** What makes a cargo record a house (混載子). It is not cargo in its own right until it is sorted. */
export interface House {
  readonly billNumber: string;
  /** Blank until it is linked. */
  readonly masterBillNumber: string;
  readonly registrant: string;
  readonly registeredAt: Stamp;
  readonly sortedAt: Stamp;
  readonly landingNumber: string;
  /** The customs user that has the notice of its temporary landing. */
  readonly landingCustoms: string;
  readonly landing: Partial<Landing>;
  readonly transit: Partial<Transit>;
}

export class Houses extends Table<House, "billNumber"> {
  protected readonly name = "houses";

  ofMaster(masterBillNumber: string): House[] {
    if (!masterBillNumber) return [];
    return this.select("WHERE masterBillNumber = @masterBillNumber ORDER BY billNumber", { masterBillNumber });
  }

  pageOfMaster(masterBillNumber: string, after: string, limit: number): House[] {
    const clause =
      "WHERE masterBillNumber = @masterBillNumber AND billNumber > @after ORDER BY billNumber LIMIT @limit";
    return this.select(clause, { masterBillNumber, after, limit });
  }
}
