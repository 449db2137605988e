import { expect } from "vitest";
import { amr } from "../../support/messages/advance-filing.js";
import { pki } from "../../support/messages/discharge.js";
import { dmf, mfi, mfr } from "../../support/messages/manifest.js";

export const serials = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** More yards for a registry: 1AY01, 1AY02 and so on. */
export function yards(count) {
  const codes = serials(count).map((serial) => `1AY${String(serial).padStart(2, "0")}`);
  return Object.fromEntries(codes.map((code) => [code, { role: "yard", name: code, password: "DEMOPASS" }]));
}

/** Files a B/L, registers it with MFI, and gives the reply and that B/L's own result code. */
function fileAndRegister(centre, changes) {
  const filing = amr(changes);
  centre.accepts("1ACAR", "AMR", filing);
  const reply = centre.accepts("1ACAR", "MFI", mfi({ dischargePort: filing.dischargePort }));
  const { resultCode } = reply.one("SZZ1020").bills.find(({ billNumber }) => billNumber === filing.billNumber);
  return { reply, resultCode };
}

/** The two ways in which a B/L gets on a manifest. They obey the same rules, under the same codes. */
export const WAYS = [
  {
    name: "MFR",
    accepts: (centre, changes = {}) => centre.accepts("1ACAR", "MFR", mfr(changes)),
    refuses: (centre, changes, slot) => centre.refuses("1ACAR", "MFR", mfr(changes), slot),
  },
  {
    name: "MFI",
    accepts(centre, changes = {}) {
      const { reply, resultCode } = fileAndRegister(centre, changes);
      expect(resultCode).toBe("00000-0000-0000");
      return reply;
    },
    refuses(centre, changes, slot) {
      const { resultCode } = fileAndRegister(centre, changes);
      // MFI has no item for what a filing holds.
      expect(resultCode).toBe(slot.replace(/(BLN|CNO|HNO|EFG|SDT) -\d{4}/, "0000-0000"));
    },
  },
];

/** Submits and discharges the manifest, and gives the containers that PKI puts on its list. */
export function listedAtDischarge(centre, dischargePort = "JPTYO", yard = "1ACYD") {
  centre.accepts("1ACAR", "DMF", dmf({ dischargePort }));
  const [list] = centre.accepts(yard, "PKI", pki({ dischargePort, withList: "Y" })).all("SZZ1700");
  return list?.items.containers.map(({ containerNumber }) => containerNumber) ?? [];
}
