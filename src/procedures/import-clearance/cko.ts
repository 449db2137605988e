import type { Declaration } from "../../store/common/declarations.js";
import { checkUndecided, type Examination } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { findExport } from "../export-clearance/common/declarations.js";
import { announceExportClass } from "../export-clearance/common/examination.js";
import { type Context, defineProcedure } from "../procedure.js";
import { findImport, updateImport } from "./common/declarations.js";
import { announceClass } from "./common/examination.js";
import { isSettled } from "./common/payment.js";

export const changeExaminationClass = defineProcedure("CKO", (context) => {
  const { input, store, refuse } = context;
  if (store.exportDeclarations.byNumber(input.declarationNumber)) {
    const declaration = findExport(context, input.declarationNumber);
    announceExportClass(context, store.exportDeclarations.update(declaration, reopened(context, declaration)));
  } else {
    const declaration = findImport(context, input.declarationNumber);
    const examination = reopened(context, declaration);
    if (isSettled(declaration)) refuse("taxPaid");
    announceClass(context, updateImport(context, declaration, { ...examination, payment: "" }));
  }
});

function reopened(context: Context<"CKO">, declaration: Declaration): Examination {
  checkDecidingOffice(context, declaration);
  checkUndecided(context, declaration);
  return { examinationClass: context.input.examinationClass, examinedAt: "" };
}
