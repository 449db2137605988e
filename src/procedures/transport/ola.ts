import { removeTransport } from "../common/waiting-transports.js";
import { defineProcedure } from "../procedure.js";
import { transportValues } from "./common/approval.js";
import { saveTransport } from "./common/declaration.js";
import { checkDeclarationItems, checkUndeclared, leaveOf, ownTransport } from "./common/declaration-checks.js";
import { checkTransportable } from "./common/transportable-cargo.js";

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
