import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { actsFor } from "../../common/clearance/access.js";
import { isWaiting } from "../../common/clearance/life-cycle.js";
import type { Sending, Services, TaskContext } from "../../procedure.js";
import { applicationOf, isAuthorised } from "./declarations.js";
import { exportValues, keepersOf } from "./documents.js";
import { replanLot, showOnLot } from "./lots.js";
import type { ExportContent } from "./registration.js";

export function isAppliedFor(context: Services, declaration: ExportDeclaration): boolean {
  return declaration.changeAwaitsApproval || isWaiting(context, applicationOf(declaration));
}

export function checkMayChangePermit(context: TaskContext<"EAA" | "EAB">, declaration: ExportDeclaration): void {
  const { sender, refuse } = context;
  const { declarant, kind, status, change } = declaration;
  const authorised = isAuthorised(declaration);
  if (!actsFor(context, declarant)) refuse(authorised ? "notEntrustedByAuthorised" : "notEntrusted");
  if (kind === "N" && sender.code !== declarant && !sender.authorisedBroker) refuse("notAuthorisedBroker");
  if (status !== "permitted") refuse("notPermitted");
  if (change.declarationNumber === undefined || !isAppliedFor(context, declaration)) return;
  if (change.registrant === sender.code) refuse("changeAwaitsApproval");
  refuse(authorised ? "othersAuthorisedChangeWaits" : "othersChangeWaits");
}

export function approvePermitChange(
  context: Sending<{ permitChanged: "SZZ225"; permittedExport: "SZZ222" }>,
  declaration: ExportDeclaration,
  change: ExportContent,
): void {
  const { store, send } = context;
  const changed = store.exportDeclarations.replace(declaration, {
    ...change,
    registrant: declaration.registrant,
    change: {},
    changeAwaitsApproval: false,
  });
  showOnLot(context, changed);
  replanLot(context, declaration, changed);
  const values = exportValues(context, changed);
  send.permitChanged([change.registrant, changed.declarant], values);
  send.permittedExport(keepersOf(context, changed), values);
}
