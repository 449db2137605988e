import { checkLodger } from "../common/clearance/access.js";
import { findExport } from "../export-clearance/common/declarations.js";
import { isExportHeld, isReadyForPermit, permitIfReady } from "../export-clearance/common/permit.js";
import { type Context, defineProcedure } from "../procedure.js";
import { isDetained } from "./common/cargo-checks.js";
import { findImport } from "./common/declarations.js";
import { isSettled } from "./common/payment.js";
import { advance, isUndecided } from "./common/permit.js";

export const releaseHeldPermit = defineProcedure("COW", (context) => {
  if (context.store.exportDeclarations.byNumber(context.input.declarationNumber)) releaseExport(context);
  else releaseImport(context);
});

function releaseExport(context: Context<"COW">): void {
  const { input, refuse } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkLodger(context, declaration);
  if (!isReadyForPermit(declaration)) refuse("nothingHeld");
  if (isExportHeld(context, declaration)) refuse("cargoDetained");
  permitIfReady(context, declaration);
}

function releaseImport(context: Context<"COW">): void {
  const { input, refuse } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkLodger(context, declaration);
  const isOpen = isUndecided(declaration) || (declaration.status === "special" && !isSettled(declaration));
  if (!isOpen || !declaration.examinedAt || declaration.payment === "due") refuse("nothingHeld");
  if (isDetained(context, declaration)) refuse("cargoDetained");
  advance(context, declaration);
}
