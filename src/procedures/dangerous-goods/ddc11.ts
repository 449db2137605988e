import { defineProcedure } from "../procedure.js";
import { declarationToCheck } from "./common/declarations.js";

export const recallCheck = defineProcedure("DDC11", (context) => {
  const { input, sender, warn, send } = context;
  send.recalled(sender.code, declarationToCheck(context, input));
  warn("sendAgain");
});
