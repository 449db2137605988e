import type { ImportDeclaration } from "../../store/import-clearance/import-declarations.js";
import { checkLodger, checkMayLodge } from "../common/clearance/access.js";
import { latestOf } from "../common/clearance/life-cycle.js";
import { officeOf } from "../common/clearance/office.js";
import { type Context, defineProcedure } from "../procedure.js";
import { awaitsSpecial, checkChangeable, isOpenToAnyBroker } from "./common/changes.js";
import { findImport } from "./common/declarations.js";
import { kindOf } from "./common/kinds.js";

export const recallImportForChange = defineProcedure("IDD", (context) => {
  const { input, sender, refuse, send } = context;
  if (sender.role === "customs" && !sender.counterTerminal) refuse("noCounterTerminal");
  const declaration = findImport(context, input.declarationNumber);
  if (officeOf(context, declaration).user !== sender.code) checkSender(context, declaration);
  if (input.kind === "C" && declaration.system === "sea") refuse("kindNotForSea");

  const { declarationNumber, particulars } = latestOf(declaration);
  const kind = input.kind || (awaitsSpecial(declaration) && kindOf(declaration).special) || particulars.kind;
  checkChangeable(context, declaration, kind);
  send.recalled(sender.code, { ...particulars, declarationNumber, kind });
});

function checkSender(context: Context<"IDD">, declaration: ImportDeclaration): void {
  const { sender, refuse } = context;
  const { status, declarant } = declaration;
  if (status === "registered" || status === "preliminary") checkMayLodge(context, declaration);
  else if (declarant === sender.code || isOpenToAnyBroker(declaration)) return;
  else if (status === "special") refuse("notSpecialDeclarant");
  else if (awaitsSpecial(declaration)) refuse("notEntrustedBroker");
  else checkLodger(context, declaration);
}
