import { checkUnderExamination } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { defineProcedure } from "../procedure.js";
import { findImport, updateImport } from "./common/declarations.js";
import { showExamination } from "./common/examination.js";
import { advance } from "./common/permit.js";

export const endImportExamination = defineProcedure("CEA", (context) => {
  const { input, now } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkDecidingOffice(context, declaration);
  checkUnderExamination(context, declaration);

  const examined = updateImport(context, declaration, { examinedAt: now });
  if (examined.status === "declared") showExamination(context, examined);
  advance(context, examined);
});
