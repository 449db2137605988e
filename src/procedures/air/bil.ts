import { defineProcedure } from "../procedure.js";
import { receive } from "./common/consignments.js";

export const carryInAirExports = defineProcedure("BIL", (context) => {
  const { input, store } = context;
  const part = { ...input, side: "export" } as const;
  const area = receive(context, part);
  if (input.reshipment) store.airStock.add(part, area, { forReshipment: Number(input.packages) });
  if (input.master) store.airMarks.save({ ...part, mark: "master" });
});
