import { defineProcedure } from "../procedure.js";
import { cargoValues } from "../storage/common/cargo-values.js";
import { findCancellable } from "./common/outside-carry-in.js";

export const recallOutsideCarryIn = defineProcedure("BIX11", (context) => {
  context.send.recalled(context.sender.code, cargoValues(context, findCancellable(context)));
});
