import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { checkUndeclared, ownTransport } from "./common/declaration-checks.js";
import { recalledCargo } from "./common/recalled-cargo.js";
import { checkTransportable } from "./common/transportable-cargo.js";

export const recallTransportDeclaration = defineProcedure("OLC11", (context) => {
  const { input, sender, refuse, warn, send } = context;
  const { transportNumber } = input;
  if (transportNumber) {
    const transport = ownTransport(context, transportNumber);
    // What a manifest has started may wait for the office to open, though nobody entered a moment.
    if (transport.status !== "waiting" && !transport.entered.startMoment) refuse("noAutomaticStart");
    checkUndeclared(context, transport);
    send.recalledTransport(sender.code, { ...transport.entered, processType: CORRECT, transportNumber });
  } else {
    const records = checkTransportable(context, input.bills);
    send.recalledCargo(sender.code, { ...recalledCargo(context, records), processType: REGISTER });
  }
  warn("sendAgain");
});
