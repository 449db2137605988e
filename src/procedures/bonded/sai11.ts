import { defineProcedure } from "../procedure.js";
import { cargoValues } from "./cargo-values.js";
import { findCorrectable } from "./corrections.js";

export const recallStoredCargo = defineProcedure("SAI11", (context) => {
  const { cargo } = findCorrectable(context);
  context.send.recalled(context.sender.code, cargoValues(context, cargo));
});
