import { checkLodger } from "../common/clearance/access.js";
import { checkUndecided, latestOf } from "../common/clearance/life-cycle.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";

export const recallExportForChange = defineProcedure("EDD", (context) => {
  const { input, sender, send } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkLodger(context, declaration);
  checkUndecided(context, declaration);
  const { declarationNumber, particulars } = latestOf(declaration);
  send.recalled(sender.code, {
    ...particulars,
    declarationNumber,
    largeOrSmall: input.largeOrSmall || particulars.largeOrSmall,
  });
});
