/** Declares a lot. */
export function declare(centre, { number = "EXP0001" } = {}) {
  centre.accepts("1ACUS", "ZST", { processType: "9", kind: "RSD", billNumber: number });
}
