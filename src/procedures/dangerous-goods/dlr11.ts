import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { maySee, STATUS } from "./common/declarations.js";

const MAX_LISTED = 200;

export const recallDangerousCargo = defineProcedure("DLR11", (context) => {
  const { input, sender, store, refuse, warn, send } = context;
  warn("sendAgain");
  const list = store.dangerousCargoLists.find({ lister: sender.code, ...input });
  if (list) return send.recalled(sender.code, { processType: CORRECT, ...list });

  const numbers = store.dangerousGoods
    .onVoyage(input)
    .filter((declaration) => declaration.status === STATUS.confirmed && maySee(context, declaration))
    .map(({ dangerousGoodsNumber }) => dangerousGoodsNumber);
  if (numbers.length === 0) refuse("nothingConfirmed");
  if (numbers.length > MAX_LISTED) warn("moreThanFit");
  send.recalled(sender.code, { processType: REGISTER, declarations: numbers.slice(0, MAX_LISTED), ...input });
});
