import { cargoKindText, statusText } from "../../language/catalogue/console/cargo-states.js";
import type { ContainerRecord } from "../../store/common/containers.js";
import type { Manifest } from "../../store/manifest/manifests.js";
import type { Store } from "../../store/store.js";
import type { Html } from "../markup.js";
import { badge, series } from "../pieces.js";
import { filingBadges } from "./filing.js";
import { loadingOf } from "./loading.js";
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
    return filing ? badge("plain", filing.filedAt ? statusText.filed : statusText.notFiled) : "";
  }
  if (store.marks.has(billNumber, "splitParent")) return badge("plain", statusText.split);
  if (store.marks.has(billNumber, "mergeParent")) return badge("plain", statusText.merged);
  if (store.consolidations.find({ masterBillNumber: billNumber })?.sortedAt) return badge("plain", statusText.sorted);
  const loading = loadingOf(store, cargo);
  if (loading) return badge("plain", statusText.loadedOn(loading.vessel));
  if (cargo.deleted) return badge("plain", statusText.ended);
  if (store.houses.find({ billNumber })?.sortedAt === "") return badge("plain", statusText.notSorted);
  if (cargo.storedAt) return badge("good", statusText.storedAt(cargo.storedAt));

  const isMoving = store.transports.ofBill(billNumber).some(({ transportNumber }) => {
    const { carriedOutAt, arrivedAt } = store.transportCargo.get({ transportNumber, billNumber });
    return carriedOutAt && !arrivedAt;
  });
  const isVanned = cargo.kind === "export" && store.stowage.containersHolding(billNumber).length > 0;
  if (isMoving || isVanned) return badge("warn", statusText.onTheRoad);
  if (cargo.kind === "expected") return badge("plain", cargoKindText.expected);
  return badge("plain", cargo.carriedInAt ? statusText.carriedOut : statusText.notCarriedIn);
}

function containerStatus(store: Store, container: ContainerRecord): Html {
  const { deleted, storedAt, boundFor, carriedInAt } = container;
  const loading = loadingOf(store, container);
  if (loading) return badge("plain", statusText.loadedOn(loading.vessel));
  if (deleted) return badge("plain", statusText.ended);
  if (storedAt) return badge("good", statusText.storedAt(storedAt));
  if (boundFor) return badge("warn", statusText.onTheRoadTo(boundFor));
  return badge("plain", carriedInAt ? statusText.carriedOut : statusText.notCarriedIn);
}

export function callStatus(manifests: readonly Manifest[]): Html {
  const submitted = manifests.filter(({ submittedAt }) => submittedAt).length;
  if (manifests.length === 0) return badge("plain", statusText.noManifest);
  if (submitted === manifests.length) return badge("good", statusText.manifestSubmitted);
  return badge(
    "warn",
    submitted > 0 ? statusText.someSubmitted(submitted, manifests.length) : statusText.manifestNotSubmitted,
  );
}
