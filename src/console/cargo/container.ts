import { sectionText } from "../../language/catalogue/console/cargo.js";
import { cargoKindText, loadText, statusText } from "../../language/catalogue/console/cargo-states.js";
import { textFor } from "../../language/text.js";
import type { Slice } from "../../store/database/table.js";
import { facts, series, table } from "../pieces.js";
import { callLink } from "./links.js";
import { loadingSection } from "./loading.js";
import { paged, section } from "./pieces.js";
import { billRow } from "./rows.js";
import { containerBadges } from "./status.js";
import type { Present, View } from "./view.js";
import { carrier, entriesTable, marksTable, named, place, type Records, user, when } from "./words.js";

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
        inThisContainer: unpacked ? statusText.takenOut : statusText.inside,
      })),
    );
  return {
    status: containerBadges(records, container),
    sections: [
      section(
        sectionText.container,
        facts({
          kind: cargoKindText[container.kind],
          storedAt: place(records, container.storedAt),
          carriedIn: when(container.carriedInAt),
          boundFor: place(records, container.boundFor),
          call: container.kind !== "export" && callLink(container),
          vannedAt: place(records, exported?.vanningPlace ?? ""),
          plannedVessel: exported && series([container.vessel, exported.voyage]),
          carrier: carrier(records, container.carrier),
          operator: user(records, container.operator),
        }),
        facts({
          load: textFor(loadText, container.emptyOrFull),
          size: named(size, registry.entry("containerSizes", size)),
          type: named(type, registry.entry("containerTypes", type)),
          seals: series(container.seals, ", "),
          containerList: container.listNumber,
          ownPermit: container.cleared && statusText.granted,
          registeredWith: container.origin,
        }),
      ),
      loadingSection(records, container),
      section(sectionText.bills, billCount > 0 && paged(view, billCount, bills)),
      section(sectionText.manifest, entriesTable(records, store.manifestContainers.ofContainer(number))),
      section(sectionText.marks, marksTable(records, number)),
    ],
  };
}
