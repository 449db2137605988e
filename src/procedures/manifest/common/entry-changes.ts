import type { ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { ManifestKey } from "../../../store/manifest/manifests.js";
import { refreshCargo } from "../../advance-filing/common/cargo-discrepancies.js";
import { preliminaryStartOf } from "../../common/automatic-starts.js";
import { EMPTY } from "../../common/containers.js";
import { isSameCall } from "../../common/ports.js";
import { cancelWaitingTransports } from "../../common/waiting-transports.js";
import type { Context, Services } from "../../procedure.js";
import type { NamedEntries } from "./changeable-entries.js";
import { saveEntry } from "./entries.js";
import { checkEntryBlanket, checkEntryContainers, checkEntryLimit } from "./entry-checks.js";
import { containersOfBill } from "./entry-states.js";
import { cancelTransport } from "./entry-transports.js";
import { nextPortOf, switchToNextPort } from "./next-port.js";
import { billsListedIn, restateContainer } from "./shared-containers.js";

type Correcting = Context<"CMF01" | "CMF02">;

export function checkSameOperator({ refuse }: Correcting, { bill, empties }: NamedEntries, entry: ManifestEntry): void {
  if ((bill ? [bill] : empties).some(({ operator }) => operator !== entry.operator)) refuse("entryOperatorChanged");
}

/** Writes an entry over what stands on the manifest. A B/L leaves the containers that it no longer names. */
export function correctEntries(context: Correcting, { bill }: NamedEntries, entry: ManifestEntry): void {
  if (bill) {
    checkEntryContainers(context, entry);
    checkEntryBlanket(context, entry);
    const kept = new Set(entry.containers.map(({ containerNumber }) => containerNumber));
    for (const listed of containersOfBill(context, bill)) {
      if (kept.has(listed.containerNumber)) continue;
      context.store.stowage.remove({ ...bill, ...listed });
      leaveContainer(context, listed);
    }
  }
  saveEntry(context, entry);
  checkEntryLimit(context, entry);
}

/** Deletes entries for good. A transport that waits for the B/L goes too, and its declarant is told. */
export function withdrawEntries(context: Correcting, entries: NamedEntries, entry: ManifestEntry): void {
  const { billNumber } = entry;
  cancelWaitingTransports(context, billNumber);
  deleteEntries(context, entry, entries);
}

/** A manifest that is not submitted goes with its last entry. */
export function deleteEntries(context: Services, key: ManifestKey, { bill, empties }: NamedEntries): void {
  const { store } = context;
  if (bill) deleteBill(context, bill);
  for (const listed of empties) removeContainer(context, listed);

  const isUsed = store.manifestShares.atCall(key).some(({ carrier }) => carrier === key.carrier);
  if (!isUsed && !store.manifests.get(key).submittedAt) store.manifests.remove(key);
}

function deleteBill(context: Services, bill: ManifestBill): void {
  const { store } = context;
  const { billNumber } = bill;
  const containers = containersOfBill(context, bill);
  cancelTransport(context, bill);
  store.manifestBills.remove(bill);
  if (store.manifestBills.ofBill(billNumber).length === 0) {
    for (const { containerNumber } of containers) store.stowage.remove({ billNumber, containerNumber });
    // A preliminary declaration goes on waiting for the B/L, and so do its houses.
    const isAwaited =
      preliminaryStartOf(context, billNumber) || store.consolidations.find({ masterBillNumber: billNumber });
    if (isAwaited) store.cargo.update(bill, { kind: "expected", unfiled: false, departureUnreported: false });
    else store.cargo.remove(bill);
  }
  for (const listed of containers) leaveContainer(context, listed);
  refreshCargo(context, billNumber);
}

function leaveContainer(context: Services, listed: ManifestContainer): void {
  const remaining = billsListedIn(context, listed);
  if (remaining.length === 0) removeContainer(context, listed);
  else restateContainer(context, listed, remaining);
}

/** The record goes with the entry, unless it is still that of an earlier port, or a next port expects the container. */
function removeContainer(context: Services, listed: ManifestContainer): void {
  const { now, store } = context;
  const record = store.containers.find(listed);
  const nextPort = listed.emptyOrFull === EMPTY && nextPortOf(context, listed);
  store.manifestContainers.remove(listed);
  if (!record || !isSameCall(record, listed)) return;
  const hasPast = store.manifestContainers.ofContainer(listed.containerNumber).length > 0;
  if (nextPort) switchToNextPort(context, nextPort);
  else if (hasPast) store.containers.update(record, { deleted: true, updatedAt: now });
  else store.containers.remove(record);
}
