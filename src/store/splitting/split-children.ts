import { Table } from "../database/table.js";

/** What makes a cargo record the child of a split (仕分子). */
export interface SplitChild {
  readonly billNumber: string;
  readonly parentBillNumber: string;
  readonly handlingNumber: string;
  /** Where it lay when it was split off. */
  readonly area: string;
  /** 混載B/L番号, if it descends from a house. */
  readonly masterBillNumber: string;
}

/** The split tree: `find` leads up, and `ofParent` down. */
export class SplitChildren extends Table<SplitChild, "billNumber"> {
  protected readonly name = "splitChildren";

  /** In the order of their suffixes. */
  ofParent(parentBillNumber: string): SplitChild[] {
    const clause = "WHERE parentBillNumber = @parentBillNumber ORDER BY length(billNumber), billNumber";
    return this.select(clause, { parentBillNumber });
  }
}
