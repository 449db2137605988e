import { REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { checkUnconfirmed, ownDeclaration } from "./common/declarations.js";

export const recallDangerousGoods = defineProcedure("DDR11", (context) => {
  const { input, sender, warn, send } = context;
  const declaration = ownDeclaration(context, input);
  const isCopy = input.processType === REGISTER;
  if (!isCopy) checkUnconfirmed(context, declaration);

  warn("sendAgain");
  send.recalled(sender.code, {
    ...declaration,
    ...input,
    dangerousGoodsNumber: isCopy ? "" : input.dangerousGoodsNumber,
  });
});
