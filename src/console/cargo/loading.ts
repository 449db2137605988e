import { sectionText } from "../../language/catalogue/console/cargo.js";
import { statusText } from "../../language/catalogue/console/cargo-states.js";
import { isSameCall } from "../../procedures/common/ports.js";
import type { Cargo } from "../../store/common/cargo.js";
import type { ContainerRecord } from "../../store/common/containers.js";
import type { LoadingList } from "../../store/loading/loading-lists.js";
import type { Store } from "../../store/store.js";
import { type Html, html } from "../markup.js";
import { facts } from "../pieces.js";
import { section } from "./pieces.js";
import { carrier, place, type Records, user, when } from "./words.js";

/** The list of the CLR that put it on a vessel, unless it has since come in again or passed to another call. */
export function loadingOf(store: Store, record: Cargo | ContainerRecord): LoadingList | undefined {
  const loaded = "billNumber" in record ? store.loadedBills.last(record) : store.loadedContainers.last(record);
  const isOnTheRoad = "boundFor" in record && record.boundFor;
  if (!loaded || record.storedAt || isOnTheRoad || !isSameCall(record, loaded)) return undefined;
  const list = store.loadingLists.get(loaded);
  return list.submittedAt >= record.carriedInAt ? list : undefined;
}

export function loadingSection(records: Records, record: Cargo | ContainerRecord | undefined): Html | "" {
  const list = record && loadingOf(records.store, record);
  return section(
    sectionText.loading,
    list &&
      facts({
        vessel: html`<span class="mono">${list.vessel}</span>`,
        voyage: list.voyage,
        carrier: carrier(records, list.carrier),
        port: place(records, list.loadingPort),
        loadingList: list.listNumber,
        submitted: when(list.submittedAt),
        submittedBy: user(records, list.submitter),
        confirmed: when(list.confirmedAt) || statusText.notYet,
      }),
  );
}
