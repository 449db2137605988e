import { checkMayLodge, specialistOf } from "../common/clearance/access.js";
import { defineProcedure } from "../procedure.js";
import { findImport, updateImport } from "./common/declarations.js";

export const recordSpecialistsReview = defineProcedure("CCA", (context) => {
  const { input, refuse } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkMayLodge(context, declaration);
  const specialist = specialistOf(context) || refuse("noSpecialist");
  const { change, status } = declaration;
  if (change.declarationNumber) updateImport(context, declaration, { change: { ...change, specialist } });
  else if (status === "registered") updateImport(context, declaration, { specialist });
  else refuse("nothingToReview");
});
