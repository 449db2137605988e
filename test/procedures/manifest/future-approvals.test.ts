import { expect, test } from "vitest";
import { pki } from "../../support/messages/discharge.js";
import { mfa } from "../../support/messages/manifest.js";
import { olc } from "../../support/messages/transport.js";
import { atSea, inYard, started } from "../../support/port-call.js";

const FUTURE = { blanketApproval: "FUTURE00001" };

/** An approval that comes into force the day after the centre's first. */
function heldBy(holder) {
  const approval = { holder, origin: "1ACYD", destination: "1AWHS", from: "2026-04-02", until: "2026-04-30" };
  return { registry: { blanketApprovals: { FUTURE00001: approval } } };
}

function dischargeNextDay(centre) {
  centre.setClock("2026-04-02T10:00");
  return started(centre.accepts("1ACYD", "PKI", pki()));
}

test("MFR 4(7)③ asks only that the approval's period has not passed", () => {
  expect(dischargeNextDay(atSea([FUTURE], heldBy("1ACAR")))).toContain("SAS0431 1ACAR");
});

test("so does MFA 4(8)③", () => {
  const centre = atSea([{}], heldBy("1ACYD"));
  centre.accepts("1ACYD", "MFA", mfa(FUTURE));
  expect(dischargeNextDay(centre)).toContain("SAS0431 1ACYD");
});

test("no cargo leaves under it before its first day", () => {
  const reply = inYard([{}], heldBy("1ABRK")).send("1ABRK", "OLC", olc(FUTURE));
  expect(reply.results[0]).toMatch(/^E9\d+-HNO/);
});
