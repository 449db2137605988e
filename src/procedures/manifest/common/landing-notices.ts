import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { Entry } from "../../../store/manifest/manifest-entry.js";
import type { Manifest } from "../../../store/manifest/manifests.js";
import { EMPTY } from "../../common/containers.js";
import { customsAtPort } from "../../common/customs.js";
import { groupBy } from "../../common/grouping.js";
import { NO_OPERATOR } from "../../common/operators.js";
import { findVessel } from "../../common/vessels.js";
import type { Sending } from "../../procedure.js";
import { isLandedAlike } from "./entry-states.js";

/** Whether a correction gives an entry a landing that has not been announced as it now stands. */
export function isNewLanding(entry: Entry, before: Entry | undefined): boolean {
  if (!entry.temporaryLanding) return false;
  return entry.landingNumber !== before?.landingNumber || !isLandedAlike(entry, before);
}

/** 仮陸揚届出情報, for those of these entries that are landed temporarily. A full container goes with its B/Ls. */
export function announceLandings(
  context: Sending<{ landings: "SZZ104" }>,
  manifest: Manifest,
  bills: readonly ManifestBill[],
  containers: readonly ManifestContainer[],
): void {
  const { sender, today, store, registry, send } = context;
  const entries = [
    ...bills.filter((bill) => bill.temporaryLanding).map((bill) => ({ ...store.cargo.get(bill), ...bill })),
    ...containers.filter((listed) => listed.temporaryLanding && listed.emptyOrFull === EMPTY),
  ];
  if (entries.length === 0) return;

  const heading = { ...manifest, vesselName: findVessel(context, manifest.vessel)?.name, noticeDate: today };
  send.landings([sender.code, registry.userOfCarrier(manifest.carrier)?.code], { ...heading, entries });
  for (const share of groupBy(entries, ({ operator }) => operator)) {
    const [{ operator }] = share;
    if (operator !== NO_OPERATOR) send.landings(operator, { ...heading, entries: share });
  }
  send.landings(customsAtPort(context, manifest.dischargePort), { ...heading, entries });
}
