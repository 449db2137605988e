import type { Container, Landing, ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { Entry } from "../../../store/manifest/manifest-entry.js";
import type { ManifestKey } from "../../../store/manifest/manifests.js";
import { isSameCall } from "../../common/ports.js";
import type { Sending, Services } from "../../procedure.js";
import { kindOf, recordOf } from "./entry-states.js";
import { saveCarriersTransport } from "./entry-transports.js";
import { waitsForNextPort } from "./next-port.js";
import { reviewPreliminaryDeclaration } from "./preliminary-declarations.js";

export const NOT_LANDED = { temporaryLanding: "", landingReason: "", landingDays: "", landingNumber: "" };

/** Puts a B/L with its containers, or a set of empty containers, on a manifest, or writes over what stands there. */
export function saveEntry(context: Sending<{ arrivalDeclaration: "SZZ100" }>, entry: ManifestEntry): void {
  const { store } = context;
  saveManifest(context, entry);
  const bill = entry.billNumber ? saveBill(context, entry) : undefined;
  const landingNumber = bill?.landingNumber ?? landingNumberFor(context, entry);
  for (const container of entry.containers) {
    saveContainer(context, entry, container, landingNumber);
    if (bill) store.stowage.save({ billNumber: bill.billNumber, containerNumber: container.containerNumber });
  }
  if (bill) reviewPreliminaryDeclaration(context, entry);
}

/** Opens a manifest if need be. Until it is submitted, each entry brings its voyage and arrival date up to date. */
export function saveManifest(
  { sender, store }: Services,
  entry: ManifestKey & Pick<ManifestEntry, "voyage" | "operatorVoyage" | "arrivalDate">,
): void {
  const { voyage, operatorVoyage, arrivalDate } = entry;
  const manifest = store.manifests.find(entry) ?? store.manifests.insert({ ...entry, registrant: sender.code });
  const given = Object.entries({ voyage, operatorVoyage, arrivalDate }).filter(([, value]) => value);
  if (!manifest.submittedAt) store.manifests.update(manifest, Object.fromEntries(given));
}

function saveBill(context: Services, entry: ManifestEntry): ManifestBill {
  const { procedure, store, pick } = context;
  const known = store.manifestBills.find(entry);
  const origin = known ? {} : { origin: procedure };
  store.cargo.save({ ...entry, ...origin, kind: kindOf(entry), text: pick("cargoText", entry) });
  const bill = store.manifestBills.save({
    ...entry,
    ...enteredBy(context, known),
    landingNumber: landingNumberFor(context, entry, known),
  });
  store.declaredDetails.remove(bill);
  return saveCarriersTransport(context, bill, entry, known);
}

function saveContainer(context: Services, entry: ManifestEntry, container: Container, landingNumber: string): void {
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
    listExclusion,
    emptyOrFull: container.emptyOrFull,
    operator: entry.operator,
    loadingPort: entry.loadingPort,
    ...key,
    ...enteredBy(context, known),
    ...(isLanded ? landingOf(entry, known?.landingNumber || landingNumber) : NOT_LANDED),
  });
  const record = store.containers.find(container);
  if (known && record && isSameCall(record, entry)) {
    store.containers.update(record, { ...container, listExclusion, kind: kindOf(listed), updatedAt: now });
  } else if (!record || !waitsForNextPort(record, entry)) {
    store.containers.renew(recordOf(context, listed));
  }
}

function landingOf({ temporaryLanding, landingReason, landingDays }: Landing, landingNumber: string): Partial<Entry> {
  return { temporaryLanding, landingReason, landingDays, landingNumber };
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
