import type { ContainerRecord } from "../../store/common/containers.js";
import type { Manifest } from "../../store/manifest/manifests.js";
import type { Store } from "../../store/store.js";
import { badge, type Html } from "../page.js";
import { filingBadges } from "./filing.js";
import { loadingOf } from "./loading.js";
import { series } from "./pieces.js";
import { markBadges, type Records } from "./words.js";

/** Where a B/L stands, and all that stands on it. Blank if the centre has no record of it. */
export function billBadges(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  return series([billStatus(store, billNumber), filingBadges(store, billNumber), markBadges(records, billNumber)]);
}

export function containerBadges(records: Records, container: ContainerRecord): Html | "" {
  return series([containerStatus(records.store, container), markBadges(records, container.containerNumber)]);
}

export function billStatus(store: Store, billNumber: string): Html | "" {
  const cargo = store.cargo.find({ billNumber });
  if (!cargo) {
    const filing = store.filings.find({ billNumber });
    return filing ? badge("plain", filing.filedAt ? "Filed in advance" : "Not filed") : "";
  }
  if (store.marks.has(billNumber, "splitParent")) return badge("plain", "Split");
  if (store.marks.has(billNumber, "mergeParent")) return badge("plain", "Merged");
  if (store.consolidations.find({ masterBillNumber: billNumber })?.sortedAt)
    return badge("plain", "Sorted into houses");
  const loading = loadingOf(store, cargo);
  if (loading) return badge("plain", `Loaded on ${loading.vessel}`);
  if (cargo.deleted) return badge("plain", "Ended");
  if (store.houses.find({ billNumber })?.sortedAt === "") return badge("plain", "Not sorted yet");
  if (cargo.storedAt) return badge("good", `Stored at ${cargo.storedAt}`);

  const isMoving = store.transports.ofBill(billNumber).some(({ transportNumber }) => {
    const { carriedOutAt, arrivedAt } = store.transportCargo.get({ transportNumber, billNumber });
    return carriedOutAt && !arrivedAt;
  });
  const isVanned = cargo.kind === "export" && store.stowage.containersHolding(billNumber).length > 0;
  if (isMoving || isVanned) return badge("warn", "On the road");
  if (cargo.kind === "expected") return badge("plain", "Expected");
  return badge("plain", cargo.carriedInAt ? "Carried out" : "Not carried in");
}

function containerStatus(store: Store, container: ContainerRecord): Html {
  const { deleted, storedAt, boundFor, carriedInAt } = container;
  const loading = loadingOf(store, container);
  if (loading) return badge("plain", `Loaded on ${loading.vessel}`);
  if (deleted) return badge("plain", "Ended");
  if (storedAt) return badge("good", `Stored at ${storedAt}`);
  if (boundFor) return badge("warn", `On the road to ${boundFor}`);
  return badge("plain", carriedInAt ? "Carried out" : "Not carried in");
}

export function callStatus(manifests: readonly Manifest[]): Html {
  const submitted = manifests.filter(({ submittedAt }) => submittedAt).length;
  if (manifests.length === 0) return badge("plain", "No manifest yet");
  if (submitted === manifests.length) return badge("good", "Manifest submitted");
  return badge(
    "warn",
    submitted > 0 ? `${submitted} of ${manifests.length} manifests submitted` : "Manifest not submitted",
  );
}
