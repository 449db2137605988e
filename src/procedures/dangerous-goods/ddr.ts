import type { DangerousGoods, DepartingVoyage } from "../../store/dangerous-goods/dangerous-goods.js";
import { CANCEL, REGISTER } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkConsignment, checkUnconfirmed, ownDeclaration, STATUS } from "./common/declarations.js";

export const declareDangerousGoods = defineProcedure("DDR", (context) => {
  const { input, sender, store } = context;
  const before = input.processType === REGISTER ? undefined : changeable(context);
  if (before && input.processType === CANCEL) {
    store.dangerousGoods.remove(before);
    return announce(context, before);
  }

  checkConsignment(context, input);
  checkInTime(context, input);
  const declaration = store.dangerousGoods.save({
    ...input,
    dangerousGoodsNumber: before?.dangerousGoodsNumber ?? store.counters.issue("dangerousGoods"),
    declarant: sender.code,
    status: STATUS.registered,
    checkRemarks: "",
  });
  return announce(context, declaration, before);
});

function changeable(context: Context<"DDR">): DangerousGoods {
  const declaration = ownDeclaration(context, context.input);
  checkUnconfirmed(context, declaration);
  checkInTime(context, declaration);
  return declaration;
}

function checkInTime({ now, store, refuse }: Context<"DDR">, voyage: DepartingVoyage): void {
  const cutOff = store.cutOffs.find(voyage);
  if (cutOff && now >= cutOff.cutOffDate + cutOff.cutOffTime) refuse("pastCutOff");
}

function announce(context: Context<"DDR">, declaration: DangerousGoods, before = declaration): DangerousGoods {
  const { input, sender, registry, send } = context;
  const checkers = [before, declaration].flatMap(({ carrier, yard }) => [registry.userOfCarrier(carrier)?.code, yard]);
  const pages = declaration.articles.map((article, index) => ({ page: index + 1, ...article }));
  send.declaration([sender.code, ...checkers], { processType: input.processType, pages, ...declaration });
  return declaration;
}
