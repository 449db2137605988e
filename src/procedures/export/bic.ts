import { enterArea } from "../common/movements.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { standingExportCargo } from "./common/export-cargo.js";

export const carryInExportCargo = defineProcedure("BIC", (context) => {
  const { input, now, refuse } = context;
  const area = ownBondedArea(context);
  if (standingExportCargo(context, input.exportNumber).carriedInAt) refuse("alreadyCarriedIn");
  enterArea(context, input.exportNumber, { area, at: now });
});
