import { checkLodger } from "../common/clearance/access.js";
import { defineProcedure } from "../procedure.js";
import { isDetained } from "./common/cargo-checks.js";
import { findImport } from "./common/declarations.js";
import { debit } from "./common/payment.js";
import { permitIfPaid } from "./common/permit.js";

export const retryDirectDebit = defineProcedure("ROW", (context) => {
  const { input, refuse } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkLodger(context, declaration);
  if (declaration.payment !== "debitFailed") refuse("noFailedDebit");
  if (isDetained(context, declaration)) refuse("cargoDetained");
  permitIfPaid(context, debit(context, declaration));
});
