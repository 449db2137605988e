import { checkUnderExamination } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { permitIfReady } from "./common/permit.js";
import { approvePermitChange } from "./common/permit-changes.js";

export const endExportExamination = defineProcedure("CEE", (context) => {
  const { input, now, store } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkDecidingOffice(context, declaration);
  const { change, changeAwaitsApproval } = declaration;
  if (changeAwaitsApproval && change.declarationNumber !== undefined)
    return approvePermitChange(context, declaration, change);

  checkUnderExamination(context, declaration);
  permitIfReady(context, store.exportDeclarations.update(declaration, { examinedAt: now }));
});
