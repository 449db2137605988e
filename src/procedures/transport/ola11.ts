import { defineProcedure } from "../procedure.js";
import { checkUndeclared, ownTransport } from "./common/declaration-checks.js";
import { recalledCargo } from "./common/recalled-cargo.js";
import { checkTransportable } from "./common/transportable-cargo.js";

export const recallTransportParticulars = defineProcedure("OLA11", (context) => {
  const { input, sender, warn, send } = context;
  const { transportNumber } = input;
  if (transportNumber) {
    const transport = ownTransport(context, transportNumber);
    checkUndeclared(context, transport);
    send.recalledTransport(sender.code, { ...transport.entered, transportNumber });
  } else {
    send.recalledCargo(sender.code, recalledCargo(context, checkTransportable(context, input.bills)));
  }
  warn("sendAgain");
});
