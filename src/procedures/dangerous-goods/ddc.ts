import { defineProcedure } from "../procedure.js";
import { declarationToCheck, STATUS } from "./common/declarations.js";

export const checkDangerousGoods = defineProcedure("DDC", (context) => {
  const { input, store, send } = context;
  const { verdict: status, checkRemarks } = input;
  const declaration = store.dangerousGoods.update(declarationToCheck(context, input), { status, checkRemarks });
  send[status === STATUS.confirmed ? "confirmation" : "correctionRequest"](declaration.declarant, declaration);
});
