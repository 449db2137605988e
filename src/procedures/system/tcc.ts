import { defineProcedure } from "../procedure.js";

export const checkConnection = defineProcedure("TCC", ({ input, sender, send }) => {
  if (input.print) send.printEcho(sender.code, input);
});
