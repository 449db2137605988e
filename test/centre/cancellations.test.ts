import fc from "fast-check";
import { expect, test } from "vitest";
import { ahr, amr, atd, deletion } from "../support/messages/advance-filing.js";
import { lifting, placing } from "../support/messages/advance-notices.js";
import { biaTransport } from "../support/messages/bia.js";
import { container } from "../support/messages/cargo.js";
import { cmf03, removal } from "../support/messages/corrections.js";
import { lift, liftKind, place, placeKind } from "../support/messages/customs.js";
import { pki } from "../support/messages/discharge.js";
import { deleteHouses, nvc01 } from "../support/messages/houses.js";
import { dmf, mfr } from "../support/messages/manifest.js";
import { cancelChj, chj } from "../support/messages/split.js";
import { cancelCyo, cancelOlc, cyo, olc } from "../support/messages/transport.js";
import { TestCentre } from "../support/test-centre.js";

const numbers = { masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0009" };
const second = { billNumber: "DEMO0009" };

/** Each is a sender, a message, and the message that cancels it, given the first one's notice. */
const PAIRS = [
  ["1ACAR", "AMR", amr(second), "CMR", () => deletion(second)],
  ["1ANVO", "AHR", ahr(numbers), "CHR", () => deletion(numbers)],
  ["1ACUS", "CDN01", placing("HLD", "DEMO0001"), "CDN01", () => lifting("HLD", "DEMO0001")],
  ["1ACAR", "MFR", mfr({ ...second, containers: [container(9)] }), "CMF01", () => removal(second)],
  ["1ACAR", "CMF03", cmf03(), "CMF03", () => cmf03({ processType: "1" })],
  ["1ACUS", "ZHD", place(), "ZHD", () => lift()],
  ["1ACUS", "PAI", placeKind("IMP"), "PAI", () => liftKind("IMP")],
  ["1ANVO", "NVC01", nvc01([9]), "NVC01", () => deleteHouses([9])],
  ["1ABRK", "OLC", olc({ startMoment: "I" }), "OLC", ({ transportNumber }) => cancelOlc(transportNumber)],
  ["1ACYD", "CYO", cyo(), "CYO", () => cancelCyo()],
  ["1ABRK", "CHJ", chj(), "CHJ", ({ handlingNumber }) => cancelChj(handlingNumber)],
];

const voyage = (temporaryLanding) => [
  ["1ACAR", "AMR", amr({ masterFlag: "M" })],
  ["1ANVO", "AHR", ahr()],
  ["1ACAR", "ATD", atd()],
  ["1ACAR", "MFR", mfr({ temporaryLanding })],
  ["1ANVO", "NVC01", nvc01()],
  ["1ACAR", "DMF", dmf()],
  ["1ACYD", "PKI", pki()],
  ["1ABRK", "OLC", olc()],
  ["1ACYD", "CYO", cyo()],
  ["1AWHS", "BIA", biaTransport()],
];

/** A voyage up to some point, with a few steps left out. */
const history = fc
  .tuple(fc.constantFrom("", "", "28"), fc.integer({ min: 0, max: 10 }), fc.array(fc.nat(9), { maxLength: 2 }))
  .map(([landing, end, skipped]) => voyage(landing).filter((_, index) => index < end && !skipped.includes(index)));

/** Numbers that were issued stay issued, and a cancelled handling stays on record. */
const stateOf = (centre) => centre.businessData(["counters", "handlings"]);

test("whatever has gone before, a cancellation restores the state before the registration", () => {
  const exercised = new Set();
  const property = fc.property(history, (messages) => {
    const centre = new TestCentre();
    for (const [user, procedure, items] of messages) centre.send(user, procedure, items);
    for (const [user, procedure, items, cancelling, cancellation] of PAIRS) {
      const before = stateOf(centre);
      const registered = centre.send(user, procedure, items);
      if (!registered.exchange.entry.accepted) continue;
      // A filing cannot be deleted once its vessel has left and its manifest is submitted.
      if (!centre.send(user, cancelling, cancellation(registered.items)).exchange.entry.accepted) continue;
      expect(stateOf(centre), procedure).toEqual(before);
      exercised.add(procedure);
    }
  });
  fc.assert(property, { numRuns: 80 });
  expect([...exercised].sort()).toEqual(PAIRS.map(([, procedure]) => procedure).sort());
});
