import { latestOf } from "../common/clearance/life-cycle.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { checkMayChangePermit } from "./common/permit-changes.js";

export const recallExportPermit = defineProcedure("EAB", (context) => {
  const { input, sender, send } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkMayChangePermit(context, declaration);
  const { declarationNumber, particulars } = latestOf(declaration);
  send.recalled(sender.code, { ...particulars, declarationNumber });
});
