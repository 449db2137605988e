import { defineProcedure } from "../procedure.js";
import { maySee } from "./common/declarations.js";

export const showDangerousGoods = defineProcedure("IDR", (context) => {
  const { input, sender, store, refuse, send } = context;
  const declaration = store.dangerousGoods.find(input) ?? refuse("dangerousGoodsUnknown");
  if (!maySee(context, declaration)) refuse("notConcerned");
  send.declaration(sender.code, declaration);
});
