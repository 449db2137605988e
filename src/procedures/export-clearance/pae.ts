import type { ExportDeclaration } from "../../store/export-clearance/export-declarations.js";
import { checkUndecided, stopWaiting, UNLODGED } from "../common/clearance/life-cycle.js";
import { checkDecidingOffice } from "../common/clearance/office.js";
import { isLifting } from "../customs/common/marking.js";
import { type Context, defineProcedure } from "../procedure.js";
import { carryInOf, findExport, resumptionOf } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";
import { releaseLot } from "./common/lots.js";

export const recordExportWithdrawal = defineProcedure("PAE", (context) => {
  const declaration = findExport(context, context.input.declarationNumber);
  checkDecidingOffice(context, declaration);
  if (isLifting(context.input)) cancelWithdrawal(context, declaration);
  else withdraw(context, declaration);
});

function withdraw(context: Context<"PAE">, declaration: ExportDeclaration): void {
  const { store, send } = context;
  checkUndecided(context, declaration);
  stopWaiting(context, carryInOf(declaration));
  stopWaiting(context, resumptionOf(declaration));
  releaseLot(context, declaration);
  const withdrawn = store.exportDeclarations.update(declaration, { status: "void", change: {} });
  const recorded = send.recorded.as(withdrawn.system === "air" ? "AAE4521" : "SZZ2290");
  recorded(withdrawn.declarant, exportValues(context, withdrawn));
}

/** Its cargo may have gone its own way since, so the declarant lodges it again. */
function cancelWithdrawal(context: Context<"PAE">, declaration: ExportDeclaration): void {
  const { store, refuse, send } = context;
  if (declaration.status !== "void") refuse("notWithdrawn");
  const registered = store.exportDeclarations.update(declaration, { ...UNLODGED, awaitsCargo: false });
  const undone = send.undone.as(registered.system === "air" ? "AAE4531" : "SZZ2190");
  undone(registered.declarant, exportValues(context, registered));
}
