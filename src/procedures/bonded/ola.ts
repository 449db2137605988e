import { defineProcedure } from "../procedure.js";
import { removeTransport } from "../shared/waiting-transports.js";
import { transportValues } from "./approval.js";
import { saveTransport } from "./declaration.js";
import { checkDeclarationItems, checkUndeclared, leaveOf, ownTransport } from "./declaration-checks.js";
import { checkTransportable } from "./transportable-cargo.js";

export const registerTransport = defineProcedure("OLA", (context) => {
  const { input, sender, send, pick } = context;
  if (input.transportNumber) {
    const earlier = ownTransport(context, input.transportNumber);
    checkUndeclared(context, earlier);
    removeTransport(context, earlier);
  }
  const entered = pick("transportDeclaration", input);
  checkDeclarationItems(context, entered);
  const transport = saveTransport(context, entered, input.transportNumber);
  checkTransportable(context, entered.bills, leaveOf(entered));

  send.registered(sender.code, transportValues(context, transport));
  return { transportNumber: transport.transportNumber };
});
