import { checkDecidingOffice } from "../common/clearance/office.js";
import { defineProcedure } from "../procedure.js";
import { findImport } from "./common/declarations.js";
import { DIRECT, receivePayment } from "./common/payment.js";
import { permitIfPaid } from "./common/permit.js";

export const confirmDirectPayment = defineProcedure("RCC", (context) => {
  const declaration = findImport(context, context.input.declarationNumber);
  checkDecidingOffice(context, declaration);
  permitIfPaid(context, receivePayment(context, declaration, DIRECT));
});
