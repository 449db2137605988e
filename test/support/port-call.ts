import { container } from "./messages/cargo.js";
import { pki } from "./messages/discharge.js";
import { dmf, mfr } from "./messages/manifest.js";
import { TestCentre } from "./test-centre.js";

export const SECOND = { billNumber: "DEMO0002", containers: [container(2)] };
export const LANDED = { temporaryLanding: "28" };

/** A centre whose manifest has been submitted, with one MFR for each set of changes. */
export function atSea(entries = [{}], options = {}) {
  const centre = new TestCentre(options);
  for (const changes of entries) centre.accepts("1ACAR", "MFR", mfr(changes));
  centre.accepts("1ACAR", "DMF", dmf());
  return centre;
}

/** The same once the yard 1ACYD has discharged it. */
export function inYard(entries = [{}], options = {}) {
  const centre = atSea(entries, options);
  centre.accepts("1ACYD", "PKI", pki());
  return centre;
}

/** Who got which outputs of OLC, among those of the message that started it. */
export function started(reply) {
  return reply.outputs.filter(({ header }) => header.procedure === "OLC").map(({ code, to }) => `${code} ${to}`);
}
