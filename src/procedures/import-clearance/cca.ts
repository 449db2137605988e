import type { Declaration, Declarations } from "../../store/common/declarations.js";
import { checkMayLodge, specialistOf } from "../common/clearance/access.js";
import { findDeclaration } from "../common/clearance/life-cycle.js";
import { type Context, defineProcedure } from "../procedure.js";

export const recordSpecialistsReview = defineProcedure("CCA", (context) => {
  const { exportDeclarations, importDeclarations } = context.store;
  if (exportDeclarations.byNumber(context.input.declarationNumber)) review(context, exportDeclarations);
  else review(context, importDeclarations);
});

function review<Row extends Declaration>(context: Context<"CCA">, table: Declarations<Row>): void {
  const { input, refuse } = context;
  const declaration = findDeclaration(context, table, input.declarationNumber);
  checkMayLodge(context, declaration);
  const specialist = specialistOf(context) || refuse("noSpecialist");
  const { change, status } = declaration;
  if (change.declarationNumber) table.update(declaration, { ...declaration, change: { ...change, specialist } });
  else if (status === "registered") table.update(declaration, { ...declaration, specialist });
  else refuse("nothingToReview");
}
