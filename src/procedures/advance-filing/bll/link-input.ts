import type { BillLink } from "../../../store/advance-filing/bill-links.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { Context, Services } from "../../procedure.js";

/** A B/L that BLL names, with what the centre knew of it when the message came. */
export interface EnteredBill {
  readonly billNumber: string;
  /** Its place in its list, blank places included. */
  readonly index: number;
  /** Its row among the filings, which a master has even while it is known only through its houses. */
  readonly known: Filing | undefined;
  /** The same, if the B/L itself is filed. */
  readonly filing: Filing | undefined;
  readonly listings: readonly ManifestBill[];
  readonly link: BillLink | undefined;
}

export interface Change {
  readonly before: readonly EnteredBill[];
  readonly after: readonly EnteredBill[];
}

export function readChange(context: Context<"BLL">): Change {
  const { billsBefore, billsAfter } = context.input;
  return { before: lookUp(context, billsBefore), after: lookUp(context, billsAfter) };
}

function lookUp({ store }: Services, billNumbers: readonly string[]): EnteredBill[] {
  return billNumbers.flatMap((billNumber, index) => {
    if (!billNumber) return [];
    const known = store.filings.find({ billNumber });
    const filing = known?.filedAt ? known : undefined;
    const listings = store.manifestBills.ofBill(billNumber);
    return { billNumber, index, known, filing, listings, link: store.billLinks.find({ billNumber }) };
  });
}

/** Refuses the message at the first of the B/Ls that breaks a rule. */
export function refuseAny(
  { refuse }: Context<"BLL">,
  rule: Parameters<Context<"BLL">["refuse"]>[0],
  bills: readonly EnteredBill[],
  breaksIt: (bill: EnteredBill) => unknown = () => true,
): void {
  const culprit = bills.find(breaksIt);
  if (culprit) refuse(rule, culprit.index);
}
