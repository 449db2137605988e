import type { Drawing } from "../../../registry/clearance-rules.js";
import type { ImportDeclaration, Payment } from "../../../store/import-clearance/import-declarations.js";
import type { Checking, Sending, Services } from "../../procedure.js";
import { updateImport } from "./declarations.js";
import { importValues } from "./documents.js";
import { kindOf } from "./kinds.js";

export const [DIRECT, NETWORK, DEBIT] = ["", "M", "R"];

type Debiting = Sending<{ accountUnusable: "SAF021" }>;
type Securing = Sending<{ securityTooLow: "SAF022" }>;
export type Collecting = Debiting & Securing & Sending<{ paymentSlip: "SAF001"; paymentNumber: "SAF002" }>;

export const isSettled = ({ payment }: ImportDeclaration): boolean => payment === "paid" || payment === "secured";

export function owesTax(declaration: ImportDeclaration): boolean {
  return kindOf(declaration).tax === "before" && declaration.assessment.taxTotal !== "0" && !isSettled(declaration);
}

/** Takes the tax, or the security that extends its term, or else asks for it. */
export function collect(context: Collecting, declaration: ImportDeclaration): ImportDeclaration {
  const { extension, paymentMethod } = declaration.particulars;
  if (!owesTax(declaration) || declaration.payment === "due") return declaration;
  if (extension) return drawOnSecurity(context, declaration, "secured");
  if (paymentMethod === DEBIT) return debit(context, declaration);

  const { declarant, declarationNumber } = declaration;
  const demand = importValues(context, declaration);
  if (paymentMethod === NETWORK) context.send.paymentNumber(declarant, { ...demand, paymentNumber: declarationNumber });
  else context.send.paymentSlip(declarant, demand);
  return updateImport(context, declaration, { payment: "due" });
}

export function debit(context: Debiting, declaration: ImportDeclaration): ImportDeclaration {
  const { clearance } = context.registry;
  const drawing = drawingOf(declaration, declaration.particulars.account);
  const bankUnreachable = clearance.fails("bankLink", drawing);
  if (!bankUnreachable && !clearance.fails("debit", drawing))
    return updateImport(context, declaration, { payment: "paid" });
  context.send.accountUnusable(declaration.declarant, { ...importValues(context, declaration), bankUnreachable });
  return recordFailure(context, declaration, "debitFailed");
}

/** Either of a declaration's two securities may cover it. `covered` is the state that it then has. */
export function drawOnSecurity(context: Securing, declaration: ImportDeclaration, covered: Payment): ImportDeclaration {
  const covers = (number: string): boolean =>
    !context.registry.clearance.fails("security", drawingOf(declaration, number));
  if (declaration.particulars.securityNumbers.filter(Boolean).some(covers))
    return updateImport(context, declaration, { payment: covered });
  context.send.securityTooLow(declaration.declarant, importValues(context, declaration));
  return recordFailure(context, declaration, "securityLow");
}

/** Records a payment that a slip or a payment number has asked for. */
export function receivePayment(
  context: Checking<"taxPaid" | "nothingToPayThisWay">,
  declaration: ImportDeclaration,
  method: string,
): ImportDeclaration {
  const { payment, particulars } = declaration;
  if (payment === "paid") context.refuse("taxPaid");
  // Tax whose term was extended is paid after the permit.
  const isPayable = payment === "due" || payment === "secured";
  if (!isPayable || particulars.paymentMethod !== method) context.refuse("nothingToPayThisWay");
  return updateImport(context, declaration, { payment: "paid" });
}

function drawingOf({ declarant, assessment, failedDrawings }: ImportDeclaration, number: string): Drawing {
  return { declarant, number, amount: BigInt(assessment.taxTotal), failures: failedDrawings };
}

function recordFailure(context: Services, declaration: ImportDeclaration, payment: Payment): ImportDeclaration {
  return updateImport(context, declaration, { payment, failedDrawings: declaration.failedDrawings + 1 });
}
