import { CLEARANCE } from "../../../language/catalogue/clearance.js";
import type { Mark } from "../../../store/common/marks.js";
import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { worksNowOrLater } from "../../common/clearance/office.js";
import type { Sending, Services } from "../../procedure.js";
import { isDetained } from "./cargo-checks.js";
import { resumptionOf, updateImport } from "./declarations.js";
import { importValues, keepersOf } from "./documents.js";
import { kindOf } from "./kinds.js";
import { markLots, unmarkLots } from "./lots.js";
import { type Collecting, collect, drawOnSecurity, owesTax } from "./payment.js";

type Deciding = Sending<{ permittedImport: "SAD431" }>;
type Permitting = Deciding & Sending<{ importPermitNotice: "SAD1AG" }>;
type Approving = Deciding & Sending<{ importApproval: "SZZ204" }>;
export type Advancing = Permitting & Approving & Collecting;

/** Takes a declaration as far towards its permit as it can go now. */
export function advance(context: Advancing, declaration: ImportDeclaration): void {
  const { status, examinedAt, particulars } = declaration;
  if (status === "special") return void collect(context, declaration);
  if (!isUndecided(declaration) || !examinedAt || isHeld(context, declaration)) return;

  const { decision } = kindOf(declaration);
  if (decision !== "importPermit") approveStorage(context, declaration, decision);
  else if (status === "declared" && particulars.releaseReason) releaseBeforePermit(context, declaration);
  else permitIfPaid(context, collect(context, declaration));
}

export function permitIfPaid(context: Permitting, declaration: ImportDeclaration): void {
  if (!isUndecided(declaration) || owesTax(declaration) || isHeld(context, declaration)) return;
  if (!worksNowOrLater(context, declaration, resumptionOf(declaration))) return;
  const permitted = updateImport(context, declaration, { status: "permitted", permittedAt: context.now, change: {} });
  context.send.importPermitNotice(permitted.declarant, importValues(context, permitted));
  // Goods that come out of storage have left that procedure.
  const { outOf } = kindOf(permitted);
  if (outOf) unmarkLots(context, permitted, outOf);
  announce(context, permitted, "importPermit");
}

export const isUndecided = ({ status }: ImportDeclaration): boolean => status === "declared" || status === "released";

function isHeld(context: Services, declaration: ImportDeclaration): boolean {
  const held = isDetained(context, declaration);
  if (held) context.note(CLEARANCE.permitHeld(declaration.declarationNumber));
  return held;
}

function approveStorage(context: Approving, declaration: ImportDeclaration, approval: Mark): void {
  if (!worksNowOrLater(context, declaration, resumptionOf(declaration))) return;
  const approved = updateImport(context, declaration, { status: "permitted", permittedAt: context.now, change: {} });
  context.send.importApproval(approved.declarant, importValues(context, approved));
  // The goods are to be declared again when they come out.
  unmarkLots(context, approved, "importDeclared", "examinationDone");
  announce(context, approved, approval);
}

/** The tax is not fixed yet, so the examination is open again. */
function releaseBeforePermit(context: Advancing, declaration: ImportDeclaration): void {
  if (!worksNowOrLater(context, declaration, resumptionOf(declaration))) return;
  const secured = drawOnSecurity(context, declaration, "");
  if (secured.payment === "securityLow") return;
  const released = updateImport(context, secured, { status: "released", examinedAt: "", change: {} });
  context.send.importApproval(released.declarant, { ...importValues(context, released), permitDate: context.today });
  announce(context, released, "releaseBeforePermit");
}

function announce(context: Deciding, declaration: ImportDeclaration, decision: Mark): void {
  markLots(context, declaration, decision);
  const values = { ...importValues(context, declaration), permitDate: context.today };
  context.send.permittedImport(keepersOf(context, declaration), values);
}
