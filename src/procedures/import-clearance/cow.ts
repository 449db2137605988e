import { checkLodger } from "../common/clearance/access.js";
import { defineProcedure } from "../procedure.js";
import { isDetained } from "./common/cargo-checks.js";
import { findImport } from "./common/declarations.js";
import { isSettled } from "./common/payment.js";
import { advance, isUndecided } from "./common/permit.js";

export const releaseHeldPermit = defineProcedure("COW", (context) => {
  const { input, refuse } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkLodger(context, declaration);
  const isOpen = isUndecided(declaration) || (declaration.status === "special" && !isSettled(declaration));
  if (!isOpen || !declaration.examinedAt || declaration.payment === "due") refuse("nothingHeld");
  if (isDetained(context, declaration)) refuse("cargoDetained");
  advance(context, declaration);
});
