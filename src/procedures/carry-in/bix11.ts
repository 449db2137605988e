import { defineProcedure } from "../procedure.js";
import { cargoValues } from "../storage/common/cargo-values.js";
import { findCancellable } from "./common/outside-carry-in.js";

export const recallOutsideCarryIn = defineProcedure("BIX11", (context) => {
  const { sender, store, send } = context;
  const cargo = findCancellable(context);
  send.recalled(sender.code, {
    ...cargoValues(context, cargo),
    temporaryLanding: cargo.kind === "temporaryLanding",
    containerNumbers: store.stowage.containersHolding(cargo.billNumber),
  });
});
