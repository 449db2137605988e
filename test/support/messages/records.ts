import { cyd } from "./outside.js";

/** ICG's answer for a B/L. */
export const cargoOf = (centre, billNumber = "DEMO0001", section = "") =>
  centre.accepts("1ACUS", "ICG", { billNumber, section }).items;

/** NON, BND or END. */
export const statusOf = (centre, billNumber = "DEMO0001") => cargoOf(centre, billNumber).status;

/** Such as `["ON HOLD"]`. */
export const statesOf = (centre, billNumber = "DEMO0001") =>
  cargoOf(centre, billNumber).states.map(({ state }) => state);

/** The loose B/L DEMO0001, for the sender's own bonded area. */
export function bib(changes = {}) {
  const { outsideApproval, containers, ...items } = cyd();
  return { ...items, approvals: [outsideApproval], ...changes };
}

export function bix(changes = {}) {
  const grounds = changes.newBillNumber ? { reason: "MIS" } : { reason: "OTH", explanation: "NEVER CAME" };
  return { billNumber: "DEMO0001", ...grounds, ...changes };
}

/** The items of a SAI: what SAI11 recalls for `user`, with changes. */
export function recalledSai(centre, user, { billNumber = "DEMO0001", ...changes } = {}) {
  const { resultCode, ...items } = centre.accepts(user, "SAI11", { billNumber }).items;
  return { ...items, reason: "MIS", ...changes };
}

/** Sends SAI11, then SAI. A change of quantities stays pending until customs sends ZCP with `lift()`. */
export const recallAndCorrect = (centre, user, changes = {}) =>
  centre.accepts(user, "SAI", recalledSai(centre, user, changes));

export const tyc = (changes = {}) => ({ bondedArea: "1ATMP", ...changes });

/** The PSH that grants an application. */
export const grant = (permitNumber) => ({ processType: "9", kind: "TYC", permitNumber });

/** `user` applies to store cargo at 1ATMP, and customs grants it. Gives the permit's number. */
export function permitStorage(centre, user, changes = {}) {
  const { permitNumber } = centre.accepts(user, "TYC", tyc(changes)).items;
  centre.accepts("1ACUS", "PSH", grant(permitNumber));
  return permitNumber;
}

/** The PSH that registers the transport PAPER000002 of DEMO0001, from where it lies to 1AWHS. */
export function paperTransport(changes = {}) {
  const approval = { permitNumber: "PAPER000002", applicant: "1ABRK", destination: "1AWHS" };
  return { processType: "9", kind: "OLM", billNumber: "DEMO0001", ...approval, ...changes };
}
