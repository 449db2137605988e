import { html } from "hono/html";
import { arrivedPartsOf } from "../../procedures/export/common/lot-parts.js";
import { facts, type Html } from "../page.js";
import { cargoLink } from "./links.js";
import { section, series, table } from "./pieces.js";
import { carrier, place, quantity, type Records, user, when } from "./words.js";

const STATES = { stored: "Stored", vanned: "Vanned", onTheRoad: "Carried out" } as const;

/** What is planned for export cargo, and where its packages came in. */
export function exportLotSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const cargo = store.cargo.find({ billNumber });
  if (cargo?.kind !== "export") return "";
  const lot = store.exportLots.of(billNumber);
  return section(
    "Export",
    facts({
      Exporter: lot.exporterName || lot.exporterCode,
      "Shipping instruction": lot.instructionNumber,
      "Re-shipment of": lot.importBillNumber && cargoLink(lot.importBillNumber),
      Carrier: carrier(records, cargo.carrier),
      Booking: lot.bookingNumber,
      "Planned vessel": cargo.vessel && html`<span class="mono">${cargo.vessel}</span> ${cargo.voyage}`,
      From: place(records, cargo.loadingPort),
      To: place(records, cargo.dischargePort),
      "Planned areas": series(lot.plannedAreas, ", "),
      "Registered by": user(records, lot.registrant),
    }),
    table(
      arrivedPartsOf(records, cargo).map((part) => ({
        Area: place(records, part.area),
        Packages: quantity(part.packages, cargo.packageUnit),
        "Carried in": when(part.carriedInAt),
        State: STATES[part.state],
        "Bound for": place(records, part.boundFor),
      })),
    ),
  );
}
