import { html } from "hono/html";
import { facts, type Html, inWords } from "../page.js";
import { exportLotSection } from "./export-lot.js";
import { familyTree } from "./family.js";
import { filingSection } from "./filing.js";
import { callLink, cargoLink } from "./links.js";
import { loadingSection } from "./loading.js";
import { section, series, table, warning } from "./pieces.js";
import { containerRow } from "./rows.js";
import { billBadges } from "./status.js";
import type { Present, View } from "./view.js";
import { CARGO_KINDS, entriesTable, marksTable, place, quantity, type Records, when } from "./words.js";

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
      section("Masters, houses and splits", familyTree(store, number)),
      filingSection(records, number),
      section("Manifest", entriesTable(records, store.manifestBills.ofBill(number))),
      section("Containers", containersTable(records, number)),
      section("Marks", marksTable(records, number)),
      section("Bonded transports", transportsTable(records, number)),
    ],
  };
}

function cargoSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const [cargo, filing] = [store.cargo.find({ billNumber }), store.filings.find({ billNumber })];
  // Until a manifest describes the cargo, its filing does.
  const described = cargo?.packages ? { ...cargo.text, ...cargo } : filing && { ...filing.text, ...filing };
  const accidents = (cargo?.accidents ?? []).map(({ area, reportedAt, accidentCodes }) =>
    warning("warn", html`<b>Accident</b> at ${area}, reported ${when(reportedAt)}. ${accidentCodes.join(", ")}`),
  );
  return section(
    "Cargo",
    accidents,
    cargo &&
      facts({
        Kind: CARGO_KINDS[cargo.kind],
        "Stored at": place(records, cargo.storedAt),
        "Carried in": when(cargo.carriedInAt),
        Call: cargo.kind !== "export" && callLink(cargo),
        "Vessel's arrival": when(cargo.arrivalDate),
        "Registered with": cargo.origin,
        "Switched to air": series(store.awbs.switchedFrom(billNumber).map(({ awbNumber }) => cargoLink(awbNumber))),
      }),
    described &&
      facts({
        Goods: described.goods,
        Packages: quantity(described.packages, described.packageUnit),
        "Gross weight": quantity(described.grossWeight, described.weightUnit),
        Volume: quantity(described.volume, described.volumeUnit),
        Consignor: described.consignor?.name || described.consignor?.code,
        Consignee: described.consignee?.name || described.consignee?.code,
        Remarks: described.remarks && html`<span lang="ja">${described.remarks}</span>`,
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
        "This B/L": unpacked ? "Taken out" : "Inside",
      })),
    );
  }
  const filed = filings.find({ billNumber })?.text.containers ?? [];
  return table(
    filed.map(({ containerNumber }) => ({ ...containerRow(records, containerNumber), "This B/L": "Inside, as filed" })),
  );
}

function transportsTable(records: Records, billNumber: string): Html | "" {
  const { transports, transportCargo } = records.store;
  return table(
    transports.ofBill(billNumber).map(({ transportNumber, status, origin, destination, declarant }) => {
      const { carriedOutAt, arrivedAt } = transportCargo.get({ transportNumber, billNumber });
      return {
        Number: html`<span class="mono">${transportNumber}</span>`,
        State: inWords(status),
        Route: `${origin} → ${destination}`,
        Declarant: declarant,
        Left: when(carriedOutAt),
        Arrived: when(arrivedAt),
      };
    }),
  );
}
