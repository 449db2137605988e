/** A BLL of the kind that its B/Ls make: several after separate, several before combine, one and one switch. */
export function bll(billsBefore, billsAfter, changes = {}) {
  const linkKind = billsAfter.length > 1 ? "1" : billsBefore.length > 1 ? "2" : "3";
  return { processType: "9", linkKind, reason: "2", billsBefore, billsAfter, ...changes };
}

export function unlink(billsBefore, billsAfter, changes = {}) {
  return bll(billsBefore, billsAfter, { processType: "1", reason: "", ...changes });
}
