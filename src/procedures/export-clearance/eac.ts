import type { ExportDeclaration } from "../../store/export-clearance/export-declarations.js";
import { actsFor, checkReviewed } from "../common/clearance/access.js";
import { officeOf } from "../common/clearance/office.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { applicationOf, awaitCargo, findExport } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";
import { classOfExport } from "./common/examination.js";
import { differsFrom, findLot } from "./common/lots.js";
import { approvePermitChange, isAppliedFor } from "./common/permit-changes.js";
import type { ExportContent } from "./common/registration.js";

type Applying = TaskContext<"EAC">;

export const applyForPermitChange = defineProcedure(
  "EAC",
  (context) => {
    const { input, system, store, refuse } = context;
    const found = findExport(context, input.declarationNumber);
    if (found.system !== system) refuse("otherSystem");
    if (found.status !== "permitted") refuse("notPermitted");
    const registered = changeOf(context, found);
    if (!actsFor(context, registered.registrant)) refuse("notRegistrant");
    if (isAppliedFor(context, found)) refuse("changeAwaitsApproval");
    const change = { ...registered, specialist: checkReviewed(context, registered) };
    checkLicences(
      context,
      input.licenceNumbers.length > 0 ? input.licenceNumbers : change.particulars.licences.map(({ number }) => number),
    );

    const declaration = store.exportDeclarations.update(found, { change });
    if (!input.condition) apply(context, declaration, Boolean(input.correctionSlip));
    else if (findLot(context, declaration)?.areas.length === 0)
      awaitCargo(context, declaration, applicationOf(declaration), "");
    else refuse("lotInStore");
    return { declarationNumber: change.declarationNumber };
  },
  { start: (context, number) => apply(context, findExport(context, number), true) },
);

function changeOf({ refuse }: Applying, { change }: ExportDeclaration): ExportContent {
  return change.declarationNumber === undefined ? refuse("noChangeRegistered") : change;
}

function checkLicences({ refuse }: Applying, numbers: readonly string[]): void {
  const repeated = numbers.findIndex((number, index) => number && numbers.indexOf(number) < index);
  if (repeated >= 0) refuse("licenceTwice", repeated);
}

function apply(context: Applying, declaration: ExportDeclaration, wantsCopy: boolean): void {
  const { sender, store, refuse, send } = context;
  const change = changeOf(context, declaration);
  const lot = findLot(context, declaration);
  if (lot && differsFrom(lot, change.particulars)) refuse("packagesDiffer");

  const asked = { ...declaration, ...change, examinationClass: "" };
  const examination = classOfExport(context, asked);
  const recipients = [wantsCopy ? sender.code : "", officeOf(context, declaration).user];
  send.exportCopy(recipients, exportValues(context, { ...asked, ...examination }));
  if (examination.examinedAt) approvePermitChange(context, declaration, change);
  else store.exportDeclarations.update(declaration, { changeAwaitsApproval: true });
}
