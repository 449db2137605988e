import { defineProcedure } from "../procedure.js";
import { findImport } from "./common/declarations.js";
import { NETWORK, receivePayment } from "./common/payment.js";
import { permitIfPaid } from "./common/permit.js";

export const recordNetworkPayment = defineProcedure("MP2", (context) => {
  const declaration = findImport(context, context.input.declarationNumber);
  permitIfPaid(context, receivePayment(context, declaration, NETWORK));
});
