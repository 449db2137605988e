import type { BlanketApproval } from "../../registry/schema.js";
import type { Day } from "../../time/stamp.js";
import type { Checking } from "../procedure.js";

type BlanketRule = "blanketUnknown" | "blanketOfAnother" | "blanketExpired" | "blanketFromElsewhere";

/**
 * `origin` is the bonded area that the cargo is to leave, or undefined where that is not checked. A manifest names an
 * approval `inAdvance`, so its period need not have begun (MFR 4(7)③, MFA 4(8)③).
 */
export function checkBlanketApproval(
  context: Checking<BlanketRule>,
  number: string,
  origin: string | undefined,
  { inAdvance = false } = {},
): void {
  const { sender, today, registry, refuse } = context;
  const approval = registry.blanketApprovals.get(number) ?? refuse("blanketUnknown");
  if (approval.holder !== sender.code) refuse("blanketOfAnother");
  if (!isInForce(inAdvance ? { ...approval, from: today } : approval, today)) refuse("blanketExpired");
  if (origin !== undefined && origin !== approval.origin) refuse("blanketFromElsewhere");
}

export function isInForce({ status, from = "", until }: BlanketApproval, day: Day): boolean {
  return status === "approved" && from <= day && day <= until;
}
