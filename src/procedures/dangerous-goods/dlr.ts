import { type DangerousGoods, DEPARTING_VOYAGE } from "../../store/dangerous-goods/dangerous-goods.js";
import { CANCEL, checkProcessType } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { maySee, STATUS } from "./common/declarations.js";

export const listDangerousCargo = defineProcedure("DLR", (context) => {
  const { input, sender, store, send } = context;
  const list = { lister: sender.code, ...input };
  checkProcessType(context, store.dangerousCargoLists.find(list), { exists: "listExists", unknown: "listUnknown" });
  if (input.processType === CANCEL) return store.dangerousCargoLists.remove(list);

  const declarations = input.declarations.flatMap((number, index) => (number ? listable(context, number, index) : []));
  store.dangerousCargoLists.save(list);
  const rows = declarations.flatMap(({ articles, ...heading }) =>
    articles.map((article) => ({ ...heading, ...article })),
  );
  send.list(sender.code, { rows, ...input });
});

function listable(context: Context<"DLR">, dangerousGoodsNumber: string, index: number): DangerousGoods {
  const { input, store, refuse } = context;
  const declaration = store.dangerousGoods.find({ dangerousGoodsNumber }) ?? refuse("dangerousGoodsUnknown", index);
  if (!maySee(context, declaration)) refuse("notConcerned", index);
  if (DEPARTING_VOYAGE.some((key) => declaration[key] !== input[key])) refuse("otherVoyage", index);
  if (declaration.status !== STATUS.confirmed) refuse("notConfirmed", index);
  return declaration;
}
