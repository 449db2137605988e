import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { PortCall } from "../../../store/manifest/manifests.js";
import { EMPTY } from "../../common/containers.js";
import { isSameCall } from "../../common/ports.js";
import type { Services } from "../../procedure.js";
import { hasLeftVessel, kindOf, recordOf } from "./entry-states.js";
import { awaitTransport } from "./entry-transports.js";
import { voyageOfEntry } from "./entry-voyages.js";

const AT_SEA = { storedAt: "", carriedInAt: "" };

/** An empty container that lies temporarily landed at another call gets a next-port record, and keeps its own. */
export function waitsForNextPort(record: ContainerRecord, entry: PortCall & { readonly billNumber: string }): boolean {
  const isLanded = !record.deleted && record.kind === "temporaryLanding" && record.emptyOrFull === EMPTY;
  return isLanded && !entry.billNumber && !isSameCall(record, entry);
}

/** The next-port record that follows an empty container's entry at a call, if it has one. */
export function nextPortOf(
  { store }: Services,
  landing: PortCall & { readonly containerNumber: string },
): ManifestContainer | undefined {
  const entries = store.manifestContainers.ofContainer(landing.containerNumber);
  const later = entries.slice(entries.findIndex((entry) => isSameCall(entry, landing)) + 1);
  return later.find((entry) => !hasLeftVessel(entry));
}

/** Switches a container's record to its next-port record. What it holds stays in it. */
export function switchToNextPort(context: Services, listed: ManifestContainer): ContainerRecord {
  return context.store.containers.save({ ...recordOf(context, listed), ...AT_SEA, boundFor: "", deleted: false });
}

/** Hands cargo that CMF03 has sent on over to the call of its next entry. */
export function switchCargoToNextPort(context: Services, bill: ManifestBill): void {
  const { store } = context;
  store.cargo.update(bill, { kind: kindOf(bill), ...bill, ...voyageOfEntry(context, bill), ...AT_SEA });
  awaitTransport(context, bill);
}
