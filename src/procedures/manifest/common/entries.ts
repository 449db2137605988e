import type { Container, Landing, ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { AsEntered, Entry } from "../../../store/manifest/manifest-entry.js";
import { judgeCargo, refreshCargo } from "../../advance-filing/common/cargo-discrepancies.js";
import { isSameCall } from "../../common/ports.js";
import type { Sending, Services } from "../../procedure.js";
import { kindOf, recordOf } from "./entry-states.js";
import { saveCarriersTransport } from "./entry-transports.js";
import { saveManifest, voyageAsEntered } from "./entry-voyages.js";
import { waitsForNextPort } from "./next-port.js";
import { reviewPreliminaryDeclaration } from "./preliminary-declarations.js";
import { landingOf, NOT_LANDED } from "./shared-containers.js";

/** Puts a B/L with its containers, or a set of empty containers, on a manifest, or writes over what stands there. */
export function saveEntry(context: Sending<{ arrivalDeclaration: "SZZ100" }>, entry: ManifestEntry): void {
  const { store } = context;
  const voyage = voyageAsEntered(entry, saveManifest(context, entry));
  const bill = entry.billNumber ? saveBill(context, entry, voyage) : undefined;
  const asEntered = bill ? {} : { remarks: entry.remarks, reference: entry.reference, ...voyage };
  const landingNumber = bill?.landingNumber ?? landingNumberFor(context, entry);
  for (const container of entry.containers) {
    saveContainer(context, entry, container, { landingNumber, asEntered });
    if (bill) store.stowage.save({ billNumber: bill.billNumber, containerNumber: container.containerNumber });
  }
  if (!bill) return;
  judgeCargo(context, bill);
  reviewPreliminaryDeclaration(context, entry);
}

function saveBill(context: Services, entry: ManifestEntry, asEntered: AsEntered): ManifestBill {
  const { procedure, store, pick } = context;
  const known = store.manifestBills.find(entry);
  const origin = known ? {} : { origin: procedure };
  store.cargo.save(entry, { kind: kindOf(entry), text: pick("cargoText", entry), ...origin });
  const bill = store.manifestBills.save(entry, {
    landingNumber: landingNumberFor(context, entry, known),
    asEntered,
    ...enteredBy(context, known),
  });
  store.declaredDetails.remove(bill);
  return saveCarriersTransport(context, bill, entry, known);
}

function saveContainer(
  context: Services,
  entry: ManifestEntry,
  container: Container,
  { landingNumber, asEntered }: Pick<Entry, "landingNumber" | "asEntered">,
): void {
  const { now, store } = context;
  const { vessel, carrier, dischargePort, dischargePortSuffix } = entry;
  const key = { containerNumber: container.containerNumber, vessel, carrier, dischargePort, dischargePortSuffix };
  const known = store.manifestContainers.find(key);
  const bills = known ? store.stowage.billsIn(container.containerNumber) : [];
  const others = bills.filter((billNumber) => billNumber !== entry.billNumber);
  // What one B/L says of a shared container does not undo what another has said.
  const joins = others.length > 0 && others.length === bills.length;
  const listExclusion = Boolean(container.listExclusion || (joins && known?.listExclusion));
  const isLanded =
    entry.temporaryLanding && others.every((billNumber) => store.cargo.get({ billNumber }).kind !== "import");
  const listed = store.manifestContainers.save({
    text: container,
    asEntered,
    listExclusion,
    emptyOrFull: container.emptyOrFull,
    operator: entry.operator,
    loadingPort: entry.loadingPort,
    ...key,
    ...enteredBy(context, known),
    ...(isLanded ? landingOf({ landingNumber: known?.landingNumber || landingNumber, ...entry }) : NOT_LANDED),
  });
  const record = store.containers.find(container);
  if (known && record && isSameCall(record, entry)) {
    store.containers.update(record, { ...container, listExclusion, kind: kindOf(listed), updatedAt: now });
  } else if (!record || !waitsForNextPort(record, entry)) {
    store.containers.renew(recordOf(context, listed));
  }
  // A platform needs no advance filing, so a new type changes how the other B/Ls in it are judged.
  if (known?.text.containerType === container.containerType) return;
  for (const billNumber of others) refreshCargo(context, billNumber);
}

export function enteredBy(
  { procedure, sender }: Services,
  known: Entry | undefined,
): Pick<Entry, "registrant" | "enteredWith"> {
  return { registrant: known?.registrant ?? sender.code, enteredWith: known?.enteredWith ?? procedure };
}

export function landingNumberFor({ store }: Services, entry: Landing, known?: Entry): string {
  return entry.temporaryLanding ? known?.landingNumber || store.counters.issue("temporaryLanding") : "";
}
