import type { Payment } from "../../store/import-clearance/import-declarations.js";
import { checkMaySee } from "../common/clearance/access.js";
import { defineProcedure } from "../procedure.js";
import { findImport } from "./common/declarations.js";
import { importValues } from "./common/documents.js";

const PAYMENT_CODES: Record<Payment, string> = {
  "": "",
  due: "D",
  debitFailed: "F",
  securityLow: "L",
  secured: "S",
  paid: "P",
};

export const inquireIntoImport = defineProcedure("IID", (context) => {
  const { input, sender, send } = context;
  const declaration = findImport(context, input.declarationNumber);
  checkMaySee(context, declaration);
  send.declaration(sender.code, {
    ...importValues(context, declaration),
    paymentState: PAYMENT_CODES[declaration.payment],
  });
});
