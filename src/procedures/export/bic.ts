import { defineProcedure } from "../procedure.js";
import { enterArea } from "../shared/movements.js";
import { ownBondedArea } from "../shared/operators.js";
import { standingExportCargo } from "./export-cargo.js";

export const carryInExportCargo = defineProcedure("BIC", (context) => {
  const { input, now, refuse } = context;
  const area = ownBondedArea(context);
  if (standingExportCargo(context, input.exportNumber).carriedInAt) refuse("alreadyCarriedIn");
  enterArea(context, input.exportNumber, { area, at: now });
});
