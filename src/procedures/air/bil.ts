import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { receiveFromSea } from "./common/arrivals.js";
import { receive, reportAccident } from "./common/consignments.js";

export const carryInAirExports = defineProcedure("BIL", (context) => {
  const { input, store } = context;
  const part = { ...input, side: "export" } as const;
  const area = ownBondedArea(context);
  const known = store.awbs.find(part);
  if (known?.billNumber) receiveFromSea(context, known, area);
  else receive(context, part, area);

  if (input.reshipment) {
    const { stored, forReshipment } = store.airStock.at(part, area);
    store.airStock.add(part, area, {
      forReshipment: known?.billNumber ? stored - forReshipment : Number(input.packages),
    });
  }
  if (input.master) store.airMarks.save({ ...part, mark: "master" });
  if (input.accident) reportAccident(context, part, area);
});
