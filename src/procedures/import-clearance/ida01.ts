import type { ImportParticulars } from "../../generated/layouts.js";
import { dayOf } from "../../time/stamp.js";
import { checkLodger } from "../common/clearance/access.js";
import { nextNumber, plannedDay } from "../common/clearance/life-cycle.js";
import { defineProcedure } from "../procedure.js";
import { awaitsSpecial, checkChangeable, isOpenToAnyBroker } from "./common/changes.js";
import { findImport, updateImport } from "./common/declarations.js";
import { importValues } from "./common/documents.js";
import { isSettled } from "./common/payment.js";
import { columnsOf, contentOf } from "./common/registration.js";

export const registerImportChange = defineProcedure("IDA01", (context) => {
  const { input, sender, refuse, send } = context;
  const declaration = findImport(context, input.declarationNumber);
  if (!isOpenToAnyBroker(declaration)) checkLodger(context, declaration);
  checkChangeable(context, declaration, input.kind);
  if (isSettled(declaration)) refuse("taxPaid");

  const { system, status, declaredAt, particulars } = declaration;
  const declarationNumber = nextNumber(context, declaration);
  const day = status === "preliminary" ? plannedDay(context, input) : dayOf(declaredAt);
  const entered = {
    ...input,
    arrivalDate: input.arrivalDate || (awaitsSpecial(declaration) ? particulars.arrivalDate : ""),
  };
  const change = contentOf(context, entered, { declarationNumber, system, day }, declaration);
  if (awaitsSpecial(declaration) && fixedPartOf(change.particulars) !== fixedPartOf(particulars))
    refuse("fixedSinceRelease");

  updateImport(context, declaration, { change });
  send.importInputCopy(sender.code, importValues(context, { ...declaration, ...columnsOf(context, change) }));
  return { declarationNumber };
});

const OPEN_TO_SPECIAL = new Set([
  ...["kind", "invoiceType", "securityNumbers", "itemCode", "naccsDigit", "origin", "originCertificate"],
  ...["quantity1", "unit1", "quantity2", "unit2", "customsValue"],
]);

/** What a special declaration must leave as the release declaration had it. */
function fixedPartOf(particulars: ImportParticulars): string {
  return JSON.stringify(particulars, (key, value: unknown) => (OPEN_TO_SPECIAL.has(key) ? undefined : value));
}
