import { checkUndecided, stopWaiting } from "../../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../../common/clearance/office.js";
import type { Context } from "../../procedure.js";
import { findImport, resumptionOf, startOf, unlodgeImport, updateImport } from "./declarations.js";
import { unmarkLots } from "./lots.js";

/** 撤回: the declaration ends, and its cargo is free for another. */
export function withdrawImport(context: Context<"PAI">, declarationNumber: string): void {
  const declaration = findImport(context, declarationNumber);
  checkDecidingOffice(context, declaration);
  checkUndecided(context, declaration);
  stopWaiting(context, startOf(declaration));
  stopWaiting(context, resumptionOf(declaration));
  if (declaration.status === "preliminary") unmarkLots(context, declaration, "preliminaryDeclared");
  else unmarkLots(context, declaration, "importDeclared", "inspectionOrdered", "examinationDone");
  updateImport(context, declaration, { status: "void", payment: "", change: {} });
}

/** Its cargo may have gone its own way since, so the declarant lodges it again. */
export function cancelImportWithdrawal(context: Context<"PAI">, declarationNumber: string): void {
  const declaration = findImport(context, declarationNumber);
  checkDecidingOffice(context, declaration);
  if (declaration.status !== "void") context.refuse("notWithdrawn");
  unlodgeImport(context, declaration);
}
