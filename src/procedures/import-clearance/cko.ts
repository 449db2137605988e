import { checkUndecided } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { defineProcedure } from "../procedure.js";
import { findImport, updateImport } from "./common/declarations.js";
import { announceClass } from "./common/examination.js";
import { isSettled } from "./common/payment.js";

export const changeExaminationClass = defineProcedure("CKO", (context) => {
  const { input, refuse } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkDecidingOffice(context, declaration);
  checkUndecided(context, declaration);
  if (isSettled(declaration)) refuse("taxPaid");
  const reopened = { examinationClass: input.examinationClass, examinedAt: "", payment: "" } as const;
  announceClass(context, updateImport(context, declaration, reopened));
});
