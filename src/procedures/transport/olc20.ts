import { defineProcedure } from "../procedure.js";
import { submit } from "./common/declaration.js";
import { checkUndeclared, ownTransport } from "./common/declaration-checks.js";

export const declareRegisteredTransport = defineProcedure("OLC20", (context) => {
  const { input, refuse } = context;
  const transport = ownTransport(context, input.transportNumber);
  checkUndeclared(context, transport);
  if (transport.status === "waiting") refuse("waitsAlready");

  submit(context, transport, input.startMoment);
});
