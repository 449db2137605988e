import { AWB, AWB2, awbsOf, consignment, olt } from "../../support/messages/air.js";
import { storeExportCargo } from "../../support/messages/export.js";
import { inYard, LANDED } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

/** A centre whose warehouse 1AAWH holds AWB, with these changes, and AWB2 as import cargo. */
export function imported(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1AAWH", "PKG", consignment(AWB, changes));
  centre.accepts("1AAWH", "PKG", consignment(AWB2));
  return centre;
}

/** The same for AWB as cargo for re-shipment. */
export function forReshipment(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1AAWH", "BIL", consignment(AWB, { reshipment: "Y", ...changes }));
  return centre;
}

export const chg = (changes = {}) => consignment(AWB, { billNumber: "DEMO0001", ...changes });

/** The yard 1ACYD holds temporarily landed cargo that has been switched to AWB. */
export function fromSea(changes = {}, options = {}) {
  const centre = inYard([LANDED], options);
  centre.accepts("1ABRK", "CHG", chg(changes));
  return centre;
}

/** The same with export cargo. */
export function exportFromSea() {
  const centre = new TestCentre();
  storeExportCargo(centre, "DEMO0001", "1ACYD");
  centre.accepts("1ABRK", "CHG", chg());
  return centre;
}

/** Changes to `olt()`. */
export const RESHIPMENT = { transportKind: "R" };
export const SEA_TO_AIR = { transportKind: "T", origin: "1ACYD" };
export const SPECIFIED = { specified: "Y" };
export const BLANKET = { blanketApproval: "BLANKET0004" };

/** A change to the cargo that the demo registry examines by documents. */
export const FIREWORKS = { goods: "TOY FIREWORKS" };

export function withBlanket(changes) {
  const approval = { holder: "1ACON", origin: "1AAWH", destination: "2AAWH", until: "2026-04-01", ...changes };
  return { registry: { blanketApprovals: { BLANKET0004: approval } } };
}

/** What OLT would take of an AWB at a place. */
export function lyingAt(centre, origin, awbNumber = AWB, changes = {}) {
  const route = olt({ origin, destination: "1AOUT", awbs: awbsOf(awbNumber), ...changes });
  return centre.accepts("1ACON", "OLT", route).one("AZZ0010").awbs[0];
}
