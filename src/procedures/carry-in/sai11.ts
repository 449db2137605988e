import { defineProcedure } from "../procedure.js";
import { cargoValues } from "../storage/common/cargo-values.js";
import { findCorrectable } from "./common/corrections.js";

export const recallStoredCargo = defineProcedure("SAI11", (context) => {
  const { cargo } = findCorrectable(context);
  context.send.recalled(context.sender.code, cargoValues(context, cargo));
});
