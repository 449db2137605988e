import { dayOf } from "../../time/stamp.js";
import { checkReviewed } from "../common/clearance/access.js";
import { officeOf } from "../common/clearance/office.js";
import { checkOfficeHours } from "../common/office-hours.js";
import { defineProcedure } from "../procedure.js";
import { checkUnclaimed } from "./common/cargo-checks.js";
import { findImport, updateImport } from "./common/declarations.js";
import { announceClass } from "./common/examination.js";
import { checkRates, lodge, withChange } from "./common/lodging.js";
import { isSettled } from "./common/payment.js";
import { advance } from "./common/permit.js";

export const lodgeImportChange = defineProcedure("IDE", (context) => {
  const { input, sender, refuse } = context;
  const found = findImport(context, input.declarationNumber);
  const { status, change } = found;
  if (sender.code !== (change.declarationNumber ? change.registrant : found.declarant)) refuse("notLodger");
  if (!change.declarationNumber) refuse("noChangeRegistered");
  if (status === "preliminary") refuse("stillPreliminary");
  if (isSettled(found)) refuse("taxPaid");

  const changed = withChange(context, found);
  checkOfficeHours(context, officeOf(context, changed), "clearance");
  checkRates(context, changed, dayOf(changed.declaredAt));
  const lodged = { declarant: sender.code, specialist: checkReviewed(context, changed) };
  if (status === "permitted") {
    const special = updateImport(context, changed, { ...lodged, status: "special" });
    announceClass(context, special);
    advance(context, special);
  } else {
    checkUnclaimed(context, changed);
    lodge(context, updateImport(context, changed, lodged));
  }
  return { declarationNumber: changed.declarationNumber };
});
