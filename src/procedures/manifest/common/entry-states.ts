import type { Landing } from "../../../generated/layouts.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { Entry } from "../../../store/manifest/manifest-entry.js";
import type { Services } from "../../procedure.js";

export const kindOf = ({ temporaryLanding }: Landing): "import" | "temporaryLanding" =>
  temporaryLanding ? "temporaryLanding" : "import";

/** What no yard discharges may be loaded again without a discharge. */
export const hasLeftVessel = ({ dischargedAt, loadedAt }: Entry): boolean => Boolean(dischargedAt || loadedAt);

export const isOnList = ({ store }: Services, listed: ManifestContainer): boolean =>
  Boolean(store.containers.find(listed)?.listNumber);

export function containersOfBill({ store }: Services, bill: ManifestBill): ManifestContainer[] {
  const numbers = store.stowage.containersOf(bill.billNumber);
  return numbers.flatMap((containerNumber) => store.manifestContainers.find({ containerNumber, ...bill }) ?? []);
}

/** The container record that an entry gives. */
export function recordOf(
  { now }: Services,
  listed: ManifestContainer,
): Pick<ContainerRecord, "containerNumber"> & Partial<ContainerRecord> {
  return { origin: listed.enteredWith, kind: kindOf(listed), updatedAt: now, ...listed.text, ...listed };
}

/** The same reason and the same period, whether that is written 5 or 05. */
export function isLandedAlike(one: Landing, other: Landing): boolean {
  return one.landingReason === other.landingReason && Number(one.landingDays) === Number(other.landingDays);
}
