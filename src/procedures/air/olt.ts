import { defineProcedure } from "../procedure.js";
import { checkAirTransport } from "./common/transport-checks.js";

export const recallAirTransport = defineProcedure("OLT", (context) => {
  const { input, sender, send, warn } = context;
  warn("sendAgain");
  send.recalled(sender.code, { ...input, awbs: checkAirTransport(context) });
});
