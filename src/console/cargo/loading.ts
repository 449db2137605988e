import { html } from "hono/html";
import { isSameCall } from "../../procedures/common/ports.js";
import type { Cargo } from "../../store/common/cargo.js";
import type { ContainerRecord } from "../../store/common/containers.js";
import type { LoadingList } from "../../store/loading/loading-lists.js";
import type { Store } from "../../store/store.js";
import { facts, type Html } from "../page.js";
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
    "Loading",
    list &&
      facts({
        Vessel: html`<span class="mono">${list.vessel}</span>`,
        Voyage: list.voyage,
        Carrier: carrier(records, list.carrier),
        Port: place(records, list.loadingPort),
        "Loading list": list.listNumber,
        Submitted: when(list.submittedAt),
        "Submitted by": user(records, list.submitter),
        Confirmed: when(list.confirmedAt) || "Not yet",
      }),
  );
}
