import { sectionText } from "../../language/catalogue/console/cargo.js";
import type { AirCargo } from "../../store/air/awbs.js";
import type { Html } from "../markup.js";
import { facts, figure, series, table } from "../pieces.js";
import { cargoLink } from "./links.js";
import { section } from "./pieces.js";
import type { Present, View } from "./view.js";
import { markBadge, place, quantity, type Records } from "./words.js";

export function presentAwb(records: Records, { number }: View): Present | undefined {
  const { awbs, airMarks } = records.store;
  const sides = (["import", "export"] as const).flatMap((side) => awbs.find({ side, awbNumber: number }) ?? []);
  if (sides.length === 0) return undefined;
  return {
    status: series(sides.flatMap((awb) => airMarks.on(awb).map(({ mark }) => markBadge(mark)))),
    sections: sides.map((awb) => sideSection(records, awb)),
  };
}

function sideSection(records: Records, awb: AirCargo): Html | "" {
  return section(
    sectionText[awb.side],
    facts({
      goods: awb.goods,
      packages: figure(awb.packages),
      weight: quantity(awb.weight, "kg"),
      switchedFrom: awb.billNumber && cargoLink(awb.billNumber),
    }),
    table(
      records.store.airStock.ofAwb(awb).map(({ area, stored, declared }) => ({
        place: place(records, area),
        packagesStored: figure(stored),
        inTransport: figure(declared),
      })),
    ),
  );
}
