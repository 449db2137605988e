import { dayOf, timeOf } from "../../time/stamp.js";
import { defineProcedure } from "../procedure.js";
import { correctableLot } from "./common/correctable-lot.js";
import { lotValues } from "./common/export-cargo.js";

export const recallExportCargo = defineProcedure("BIF11", (context) => {
  const { cargo, part } = correctableLot(context);
  context.send.recalled(context.sender.code, {
    ...lotValues(context, cargo),
    bondedArea: part.area,
    carryInDate: dayOf(part.carriedInAt),
    carryInTime: timeOf(part.carriedInAt),
    carriedIn: part,
  });
});
