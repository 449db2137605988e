import { cargoKindText, statusText } from "../../language/catalogue/console/cargo-states.js";
import { stageText } from "../../language/catalogue/console/controls.js";
import { arrivedPartsOf } from "../../procedures/export/common/lot-parts.js";
import { type Html, html } from "../markup.js";
import { facts, series, table } from "../pieces.js";
import { cargoLink } from "./links.js";
import { section } from "./pieces.js";
import { carrier, place, quantity, type Records, user, when } from "./words.js";

const STATES = { stored: statusText.stored, vanned: stageText.vanned, onTheRoad: statusText.carriedOut } as const;

/** What is planned for export cargo, and where its packages came in. */
export function exportLotSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const cargo = store.cargo.find({ billNumber });
  if (cargo?.kind !== "export") return "";
  const lot = store.exportLots.of(billNumber);
  return section(
    cargoKindText.export,
    facts({
      exporter: lot.exporterName || lot.exporterCode,
      instruction: lot.instructionNumber && cargoLink(lot.instructionNumber),
      reshipmentOf: lot.importBillNumber && cargoLink(lot.importBillNumber),
      carrier: carrier(records, cargo.carrier),
      bookingNumber: lot.bookingNumber && cargoLink(lot.bookingNumber),
      plannedVessel: cargo.vessel && html`<span class="mono">${cargo.vessel}</span> ${cargo.voyage}`,
      loadingPort: place(records, cargo.loadingPort),
      dischargePort: place(records, cargo.dischargePort),
      plannedAreas: series(lot.plannedAreas, ", "),
      registeredBy: user(records, lot.registrant),
    }),
    table(
      arrivedPartsOf(records, cargo).map((part) => ({
        place: place(records, part.area),
        packages: quantity(part.packages, cargo.packageUnit),
        carriedIn: when(part.carriedInAt),
        state: STATES[part.state],
        boundFor: place(records, part.boundFor),
      })),
    ),
  );
}
