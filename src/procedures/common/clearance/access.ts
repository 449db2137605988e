import type { Declaration } from "../../../store/common/declarations.js";
import type { Checking, Services } from "../../procedure.js";

/** The sender is one of these users, or one that they entrust. */
export function actsFor({ sender, registry }: Services, ...users: readonly string[]): boolean {
  return users.some((code) => code === sender.code || registry.users.get(code)?.entrusts.includes(sender.code));
}

export function checkMayLodge(context: Checking<"notRegistrant">, { registrant, declarant }: Declaration): void {
  if (!actsFor(context, registrant, declarant)) context.refuse("notRegistrant");
}

export function checkLodger({ sender, refuse }: Checking<"notLodger">, { declarant }: Declaration): void {
  if (declarant !== sender.code) refuse("notLodger");
}

export function checkMaySee(context: Checking<"notOpenToSender">, declaration: Declaration<{ witness: string }>): void {
  const { sender, registry, refuse } = context;
  const { registrant, declarant, bondedArea, particulars } = declaration;
  const onlookers = [particulars.witness, registry.bondedAreas.get(bondedArea)?.manager];
  const isOpen =
    sender.role === "customs" || onlookers.includes(sender.code) || actsFor(context, registrant, declarant);
  if (!isOpen) refuse("notOpenToSender");
}

/** The sender as a customs specialist (通関士), or blank. A user that lists none has only specialists. */
export function specialistOf({ sender, idNumber }: Services): string {
  const isSpecialist = sender.role === "broker" && (sender.specialists?.includes(idNumber) ?? true);
  return isSpecialist ? sender.code + idNumber : "";
}

/** What a broker lodges has been reviewed by a specialist, whom this gives. A trader clearing for itself needs none. */
export function checkReviewed(
  context: Checking<"noSpecialist">,
  { specialist }: Pick<Declaration, "specialist">,
): string {
  if (context.sender.role !== "broker") return "";
  return specialistOf(context) || specialist || context.refuse("noSpecialist");
}
