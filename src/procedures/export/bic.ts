import { defineProcedure } from "../procedure.js";
import { enterArea } from "../shared/movements.js";
import { ownBondedArea } from "../shared/operators.js";
import { exportCargo } from "./vanning.js";

export const carryInExportCargo = defineProcedure("BIC", (context) => {
  const { input, now, refuse } = context;
  const area = ownBondedArea(context);
  if (exportCargo(context, input.exportNumber).carriedInAt) refuse("alreadyCarriedIn");
  enterArea(context, input.exportNumber, { area, at: now });
});
