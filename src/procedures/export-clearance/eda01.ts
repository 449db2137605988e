import { checkLodger } from "../common/clearance/access.js";
import { checkUndecided } from "../common/clearance/life-cycle.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { registerChange } from "./common/registration.js";

export const registerExportChange = defineProcedure("EDA01", (context) => {
  const declaration = findExport(context, context.input.declarationNumber);
  checkLodger(context, declaration);
  checkUndecided(context, declaration);
  return { declarationNumber: registerChange(context, declaration, context.input).declarationNumber };
});
