import { dayOf } from "../../time/stamp.js";
import { checkLodger, checkReviewed } from "../common/clearance/access.js";
import { officeOf } from "../common/clearance/office.js";
import { checkOfficeHours } from "../common/office-hours.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { checkLodgeable, checkRates, lodge } from "./common/lodging.js";
import { releaseLot } from "./common/lots.js";
import { columnsOf } from "./common/registration.js";

export const lodgeExportChange = defineProcedure("EDE", (context) => {
  const { input, store, refuse } = context;
  const found = findExport(context, input.declarationNumber);
  checkLodger(context, found);
  if (found.status === "permitted") refuse("permittedAlready");
  const change = found.change.declarationNumber === undefined ? refuse("noChangeRegistered") : found.change;

  releaseLot(context, found);
  const specialist = checkReviewed(context, change);
  const changed = store.exportDeclarations.replace(found, { ...columnsOf(context, change, found.system), specialist });
  const checked = checkLodgeable(context, changed);
  checkOfficeHours(context, officeOf(context, checked.declaration), "clearance");
  checkRates(context, changed, dayOf(changed.declaredAt));
  lodge(context, checked, changed.awaitsCargo);
  return { declarationNumber: changed.declarationNumber };
});
