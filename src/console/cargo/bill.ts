import { sectionText } from "../../language/catalogue/console/cargo.js";
import { cargoKindText, progressText, statusText } from "../../language/catalogue/console/cargo-states.js";
import { type Html, html } from "../markup.js";
import { facts, series, table } from "../pieces.js";
import { exportLotSection } from "./export-lot.js";
import { familyTree } from "./family.js";
import { filingSection } from "./filing.js";
import { callLink, cargoLink } from "./links.js";
import { loadingSection } from "./loading.js";
import { section, warning } from "./pieces.js";
import { containerRow } from "./rows.js";
import { billBadges } from "./status.js";
import type { Present, View } from "./view.js";
import { entriesTable, marksTable, place, quantity, type Records, when } from "./words.js";

export function presentBill(records: Records, { number }: View): Present | undefined {
  const { store } = records;
  const status = billBadges(records, number);
  if (!status) return undefined;
  return {
    status,
    sections: [
      cargoSection(records, number),
      exportLotSection(records, number),
      loadingSection(records, store.cargo.find({ billNumber: number })),
      section(sectionText.family, familyTree(store, number)),
      filingSection(records, number),
      section(sectionText.manifest, entriesTable(records, store.manifestBills.ofBill(number))),
      section(sectionText.containers, containersTable(records, number)),
      section(sectionText.marks, marksTable(records, number)),
      section(sectionText.transports, transportsTable(records, number)),
    ],
  };
}

function cargoSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const [cargo, filing] = [store.cargo.find({ billNumber }), store.filings.find({ billNumber })];
  // Until a manifest describes the cargo, its filing does.
  const described = cargo?.packages ? { ...cargo.text, ...cargo } : filing && { ...filing.text, ...filing };
  const accidents = (cargo?.accidents ?? []).map(({ area, reportedAt, accidentCodes }) =>
    warning("warn", html`${statusText.accident(area, when(reportedAt))} ${accidentCodes.join(", ")}`),
  );
  return section(
    sectionText.cargo,
    accidents,
    cargo &&
      facts({
        kind: cargoKindText[cargo.kind],
        storedAt: place(records, cargo.storedAt),
        carriedIn: when(cargo.carriedInAt),
        call: cargo.kind !== "export" && callLink(cargo),
        vesselArrival: when(cargo.arrivalDate),
        registeredWith: cargo.origin,
        switchedToAir: series(store.awbs.switchedFrom(billNumber).map(({ awbNumber }) => cargoLink(awbNumber))),
      }),
    described &&
      facts({
        goods: described.goods,
        packages: quantity(described.packages, described.packageUnit),
        grossWeight: quantity(described.grossWeight, described.weightUnit),
        volume: quantity(described.volume, described.volumeUnit),
        consignor: described.consignor?.name || described.consignor?.code,
        consignee: described.consignee?.name || described.consignee?.code,
        remarks: described.remarks && html`<span lang="ja">${described.remarks}</span>`,
      }),
  );
}

function containersTable(records: Records, billNumber: string): Html | "" {
  const { stowage, filings } = records.store;
  const stowed = stowage.ofBill(billNumber);
  if (stowed.length > 0) {
    return table(
      stowed.map(({ containerNumber, unpacked }) => ({
        ...containerRow(records, containerNumber),
        thisBill: unpacked ? statusText.takenOut : statusText.inside,
      })),
    );
  }
  const filed = filings.find({ billNumber })?.text.containers ?? [];
  return table(
    filed.map(({ containerNumber }) => ({
      ...containerRow(records, containerNumber),
      thisBill: statusText.insideAsFiled,
    })),
  );
}

function transportsTable(records: Records, billNumber: string): Html | "" {
  const { transports, transportCargo } = records.store;
  return table(
    transports.ofBill(billNumber).map(({ transportNumber, status, origin, destination, declarant }) => {
      const { carriedOutAt, arrivedAt } = transportCargo.get({ transportNumber, billNumber });
      return {
        number: cargoLink(transportNumber),
        state: progressText[status],
        route: `${origin} → ${destination}`,
        declarant: declarant,
        left: when(carriedOutAt),
        arrived: when(arrivedAt),
      };
    }),
  );
}
