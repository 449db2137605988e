import { checkUndecided, stopWaiting } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { defineProcedure } from "../procedure.js";
import { carryInOf, findExport, resumptionOf } from "./common/declarations.js";
import { releaseLot } from "./common/lots.js";

export const recordExportWithdrawal = defineProcedure("PAE", (context) => {
  const declaration = findExport(context, context.input.declarationNumber);
  checkDecidingOffice(context, declaration);
  checkUndecided(context, declaration);
  stopWaiting(context, carryInOf(declaration));
  stopWaiting(context, resumptionOf(declaration));
  releaseLot(context, declaration);
  context.store.exportDeclarations.update(declaration, { status: "void", change: {} });
});
