import type { AirCargo } from "../../store/air/awbs.js";
import { facts, type Html, inWords } from "../page.js";
import { cargoLink } from "./links.js";
import { figure, section, series, table } from "./pieces.js";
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
    `${inWords(awb.side)} air cargo`,
    facts({
      Goods: awb.goods,
      Packages: figure(awb.packages),
      Weight: quantity(awb.weight, "kg"),
      "Switched from": awb.billNumber && cargoLink(awb.billNumber),
    }),
    table(
      records.store.airStock.ofAwb(awb).map(({ area, stored, declared }) => ({
        Place: place(records, area),
        "Packages stored": figure(stored),
        "Of these, in a transport": figure(declared),
      })),
    ),
  );
}
