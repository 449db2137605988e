import { defineProcedure } from "../procedure.js";
import { cargoValues } from "./cargo-values.js";
import { findCancellable } from "./outside-carry-in.js";

export const recallOutsideCarryIn = defineProcedure("BIX11", (context) => {
  context.send.recalled(context.sender.code, cargoValues(context, findCancellable(context)));
});
