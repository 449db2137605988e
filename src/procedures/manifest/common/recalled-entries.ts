import type { Container, ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import { isSameCall } from "../../common/ports.js";
import type { Context, Services } from "../../procedure.js";
import type { NamedEntries } from "./changeable-entries.js";
import { containersOfBill, isLandedAlike } from "./entry-states.js";
import { carriersTransportOf } from "./entry-transports.js";
import { voyageOfEntry } from "./entry-voyages.js";

/** Sends the entries as a correction that changes nothing yet. */
export function recallEntries(context: Context<"CMF11" | "CMF12">, { bill, empties }: NamedEntries): void {
  const { sender, warn, send } = context;
  const [first] = empties;
  const differing = empties.findIndex((listed) => first && !isLandedAlike(listed, first));
  warn("entryRecalled");
  if (differing >= 0) warn("entryLandingsDiffer", differing);

  const entry = bill
    ? entryOfBill(context, bill)
    : first && { ...first.asEntered, ...first, ...voyageOfEntry(context, first), containers: empties.map(declared) };
  send.recall(sender.code, { ...entry, processType: "5" });
}

/** A B/L as its carrier would send it now, for the call of this entry. The cargo record has the voyage of one call only. */
export function entryOfBill(context: Services, bill: ManifestBill): ManifestEntry {
  const { store, pick } = context;
  const cargo = store.cargo.get(bill);
  const entered = voyageOfEntry(context, bill);
  const voyage = isSameCall(cargo, bill) ? { operatorVoyage: entered.operatorVoyage } : entered;
  const transport = carriersTransportOf(bill);
  const containers = containersOfBill(context, bill).map(declared);
  return pick("manifestEntry", { ...cargo.text, ...cargo, ...bill, ...transport, ...voyage, containers });
}

const declared = ({ text, listExclusion }: ManifestContainer): Container => ({
  ...text,
  listExclusion: listExclusion ? "A" : "",
});
