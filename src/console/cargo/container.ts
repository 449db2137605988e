import type { Slice } from "../../store/database/table.js";
import { facts } from "../page.js";
import { callLink } from "./links.js";
import { loadingSection } from "./loading.js";
import { paged, section, series, table } from "./pieces.js";
import { billRow } from "./rows.js";
import { containerBadges } from "./status.js";
import type { Present, View } from "./view.js";
import {
  CARGO_KINDS,
  carrier,
  entriesTable,
  LOADS,
  marksTable,
  named,
  place,
  type Records,
  user,
  when,
} from "./words.js";

export function presentContainer(records: Records, view: View): Present | undefined {
  const { store, registry } = records;
  const { number } = view;
  const container = store.containers.find({ containerNumber: number });
  if (!container) return undefined;

  const { containerSize: size, containerType: type } = container;
  const exported = container.kind === "export" ? store.exportContainers.find(container) : undefined;
  const billCount = store.stowage.countOfContainer(number);
  const bills = (slice: Slice) =>
    table(
      store.stowage.ofContainer(number, slice).map(({ billNumber, unpacked }) => ({
        ...billRow(records, billNumber),
        "In this container": unpacked ? "Taken out" : "Inside",
      })),
    );
  return {
    status: containerBadges(records, container),
    sections: [
      section(
        "Container",
        facts({
          Kind: CARGO_KINDS[container.kind],
          "Stored at": place(records, container.storedAt),
          "Carried in": when(container.carriedInAt),
          "Bound for": place(records, container.boundFor),
          Call: container.kind !== "export" && callLink(container),
          "Vanned at": place(records, exported?.vanningPlace ?? ""),
          "Planned vessel": exported && series([container.vessel, exported.voyage]),
          Carrier: carrier(records, container.carrier),
          Operator: user(records, container.operator),
        }),
        facts({
          Load: LOADS[container.emptyOrFull],
          Size: named(size, registry.entry("containerSizes", size)?.name),
          Type: named(type, registry.entry("containerTypes", type)?.name),
          Seals: series(container.seals, ", "),
          "Container list": container.listNumber,
          "Its own import permit": container.cleared && "Granted",
          "Registered with": container.origin,
        }),
      ),
      loadingSection(records, container),
      section("B/Ls", billCount > 0 && paged(view, billCount, bills)),
      section("Manifest", entriesTable(records, store.manifestContainers.ofContainer(number))),
      section("Marks", marksTable(records, number)),
    ],
  };
}
