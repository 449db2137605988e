import type { Checking } from "../procedure.js";

/** The container operator of cargo that no yard discharges. */
export const NO_OPERATOR = "99999";

export function checkOperator({ registry, refuse }: Checking<"operatorNotYard">, operator: string): void {
  if (operator !== NO_OPERATOR && registry.users.get(operator)?.role !== "yard") refuse("operatorNotYard");
}
