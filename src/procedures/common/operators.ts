import type { Checking, Services } from "../procedure.js";

/** The container operator of cargo that no yard discharges. */
export const NO_OPERATOR = "99999";

export const isYard = ({ registry }: Services, user: string): boolean => registry.users.get(user)?.role === "yard";

export function checkOperator(context: Checking<"operatorNotYard">, operator: string): void {
  if (operator !== NO_OPERATOR && !isYard(context, operator)) context.refuse("operatorNotYard");
}

/** The bonded area of a yard: blank if it manages none, and undefined for cargo that no yard discharges. */
export function areaOfOperator({ registry }: Services, operator: string): string | undefined {
  return operator === NO_OPERATOR ? undefined : (registry.areaManagedBy(operator)?.code ?? "");
}

export function ownBondedArea({ sender, registry, refuse }: Checking<"noBondedArea">): string {
  return registry.areaManagedBy(sender.code)?.code ?? refuse("noBondedArea");
}
