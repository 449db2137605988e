import type { ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import { isSameCall } from "../../common/ports.js";
import { transitOf } from "../../common/waiting-transports.js";
import type { Services } from "../../procedure.js";

type TransportItems = Pick<ManifestEntry, "blanketApproval" | "transitStart">;

const isAdded = ({ transitWith }: ManifestBill): boolean => transitWith === "MFA";

/** Keeps a B/L's blanket approval or transit, for OLC to declare once the cargo is discharged. Blank items cancel it. */
export function saveTransport(context: Services, bill: ManifestBill, items: TransportItems): ManifestBill {
  const { procedure, sender, store, pick } = context;
  const saved = store.manifestBills.update(bill, {
    blanketApproval: items.blanketApproval,
    transit: pick("transit", items),
    transitWith: items.blanketApproval || items.transitStart ? procedure : "",
  });
  awaitTransport(context, saved, sender.code);
  return saved;
}

export function cancelTransport(context: Services, bill: ManifestBill): void {
  saveTransport(context, bill, { blanketApproval: "", transitStart: "" });
}

/** A carrier's correction leaves what MFA has added, unless it brings a transport of its own or changes the kind of cargo. */
export function saveCarriersTransport(
  context: Services,
  bill: ManifestBill,
  items: TransportItems,
  before: ManifestBill | undefined,
): ManifestBill {
  const isKept = before && isAdded(before) && before.temporaryLanding === bill.temporaryLanding;
  if (!isKept || items.blanketApproval || items.transitStart) return saveTransport(context, bill, items);
  return context.store.manifestBills.update(bill, { blanketApproval: before.blanketApproval });
}

/** What a recall shows, so that sending it back changes nothing. */
export function carriersTransportOf(bill: ManifestBill): Partial<TransportItems> {
  return isAdded(bill) ? { blanketApproval: "" } : { ...bill.transit, blanketApproval: bill.blanketApproval };
}

/** A B/L waits for one transport at a time: that of the call which it is at. */
export function awaitTransport(
  { store }: Services,
  bill: ManifestBill,
  user = isAdded(bill) ? bill.detailsBy : bill.registrant,
): void {
  const { billNumber, transitWith } = bill;
  if (!isSameCall(store.cargo.get(bill), bill)) return;
  const task = transitOf(bill);
  store.automaticStarts.cancel(task);
  if (transitWith) store.automaticStarts.insert({ ...task, billNumber, user, moment: "I" });
}
