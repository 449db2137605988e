import { defineProcedure } from "../procedure.js";
import { changeableVanning } from "./common/vanned-container.js";
import { vanningValues } from "./common/vanning.js";

export const recallVanningToAdd = defineProcedure("VAA11", (context) => {
  context.send.recalled(context.sender.code, vanningValues(context, changeableVanning(context).containerNumber));
});
