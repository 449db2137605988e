import { checkMaySee } from "../common/clearance/access.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";

export const inquireIntoExport = defineProcedure("IEX", (context) => {
  const { input, sender, send } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkMaySee(context, declaration);
  send.declaration(sender.code, exportValues(context, declaration));
});
