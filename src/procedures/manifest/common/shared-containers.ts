import type { Container } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { Entry } from "../../../store/manifest/manifest-entry.js";
import { isSameCall } from "../../common/ports.js";
import type { Services } from "../../procedure.js";
import { kindOf } from "./entry-states.js";

type EntryLanding = Pick<Entry, "temporaryLanding" | "landingReason" | "landingDays" | "landingNumber">;

export const NOT_LANDED: EntryLanding = { temporaryLanding: "", landingReason: "", landingDays: "", landingNumber: "" };

export function landingOf({ temporaryLanding, landingReason, landingDays, landingNumber }: EntryLanding): EntryLanding {
  return { temporaryLanding, landingReason, landingDays, landingNumber };
}

/** The B/Ls in a container that stand on the same manifest as this entry of it. */
export function billsListedIn({ store }: Services, listed: ManifestContainer): ManifestBill[] {
  const numbers = store.stowage.billsIn(listed.containerNumber);
  return numbers.flatMap((billNumber) => store.manifestBills.find({ billNumber, ...listed }) ?? []);
}

/** A container that a B/L has left is landed temporarily if all that remain are. */
export function restateContainer(
  context: Services,
  listed: ManifestContainer,
  remaining: readonly ManifestBill[],
): void {
  const { now, store } = context;
  const [first] = remaining;
  const isLanded = first && remaining.every(({ temporaryLanding }) => temporaryLanding);
  const restated = store.manifestContainers.update(listed, isLanded ? landingOf(first) : NOT_LANDED);
  const record = store.containers.find(listed);
  if (record && isSameCall(record, listed)) store.containers.update(record, { kind: kindOf(restated), updatedAt: now });
}

/** Gives a container its corrected number on each manifest that lists what it holds. Call it before the B/Ls move. */
export function renumberOnManifests(context: Services, formerNumber: string, containerNumber: string): void {
  const { store } = context;
  for (const listed of store.manifestContainers.ofContainer(formerNumber)) {
    if (billsListedIn(context, listed).length === 0) continue;
    store.manifestContainers.remove(listed);
    store.manifestContainers.save({ ...listed, containerNumber, text: { ...listed.text, containerNumber } });
  }
}

/** Gives a container its corrected details on each manifest that lists what it holds, such as the next port's. */
export function redescribeOnManifests(context: Services, containerNumber: string, details: Partial<Container>): void {
  const { manifestContainers } = context.store;
  for (const listed of manifestContainers.ofContainer(containerNumber)) {
    if (billsListedIn(context, listed).length > 0)
      manifestContainers.update(listed, { text: { ...listed.text, ...details } });
  }
}
