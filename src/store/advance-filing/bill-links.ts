import { Table } from "../database/table.js";

export interface BillLink {
  readonly billNumber: string;
  readonly linkNumber: string;
  /** 1 separate, 2 combine, 3 switch. */
  readonly linkKind: string;
  /** Before the change, after it, or both. */
  readonly linkSide: "B" | "A" | "C";
  readonly reason: string;
  readonly registrant: string;
}

/** 出港前報告B/L関連付けDB: one row for each B/L of a link. A B/L is in one link at most. */
export class BillLinks extends Table<BillLink, "billNumber"> {
  protected readonly name = "billLinks";

  membersOf(linkNumber: string): BillLink[] {
    return this.select("WHERE linkNumber = @linkNumber ORDER BY billNumber", { linkNumber });
  }

  /** Whether the B/L stands only before a change, so that others have taken its place. */
  isReplaced(bill: Pick<BillLink, "billNumber">): boolean {
    return this.find(bill)?.linkSide === "B";
  }

  /** The B/Ls on the other side of this one's link. */
  counterpartsOf(billNumber: string): string[] {
    const link = this.find({ billNumber });
    const others = link ? this.membersOf(link.linkNumber).filter((member) => member.billNumber !== billNumber) : [];
    return others.filter(({ linkSide }) => linkSide !== link?.linkSide).map((member) => member.billNumber);
  }
}
