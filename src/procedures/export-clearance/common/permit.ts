import { CLEARANCE } from "../../../language/catalogue/clearance.js";
import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { worksNowOrLater } from "../../common/clearance/office.js";
import type { Sending, Services } from "../../procedure.js";
import { resumptionOf } from "./declarations.js";
import { exportValues, keepersOf } from "./documents.js";
import { differsFrom, findLot, showOnLot } from "./lots.js";

type Permitting = Sending<{ exportPermitNotice: "SAE1LF"; permittedExport: "SZZ222" }>;

export const isReadyForPermit = ({ status, examinedAt, awaitsCargo }: ExportDeclaration): boolean =>
  status === "declared" && Boolean(examinedAt) && !awaitsCargo;

/** Something has happened to its cargo since it was lodged: a hold, or a correction that it must follow. */
export function isExportHeld(context: Services, declaration: ExportDeclaration): boolean {
  const lot = findLot(context, declaration);
  return !lot || lot.isDetained || differsFrom(lot, declaration.particulars);
}

export function permitIfReady(context: Permitting, declaration: ExportDeclaration): void {
  const { now, store, send, note } = context;
  if (!isReadyForPermit(declaration)) return;
  if (isExportHeld(context, declaration)) {
    note(CLEARANCE.permitHeld(declaration.declarationNumber));
    return;
  }
  if (!worksNowOrLater(context, declaration, resumptionOf(declaration))) return;

  const permitted = store.exportDeclarations.update(declaration, { status: "permitted", permittedAt: now, change: {} });
  showOnLot(context, permitted);
  const values = exportValues(context, permitted);
  // The air code differs in more than its first letter.
  send.exportPermitNotice.as(permitted.system === "air" ? "AAE1LD0" : "SAE1LF3")(permitted.declarant, values);
  send.permittedExport(keepersOf(context, permitted), values);
}
