import { expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { declareImport } from "../../support/messages/customs.js";
import { pki, pkk } from "../../support/messages/discharge.js";
import { dcl01, dcl02 } from "../../support/messages/lists.js";
import { cmc, dmf, empties, imi, mfa, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";
import { yards } from "./ways-in.js";

const A_MINUTE_LATER = "2026-04-01T10:01";

function centreWithManifest(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ACAR", "MFR", mfr(changes));
  centre.accepts("1ACAR", "MFR", empties([2]));
  return centre;
}

const billsOf = (centre, yard) => centre.accepts(yard, "IMI", imi("B")).items.bills.map((bill) => bill.billNumber);

test("a minute later the carrier's entries are the new yard's, and another carrier's stay", () => {
  const centre = centreWithManifest();
  centre.accepts("1ACA2", "MFR", mfr({ carrier: "SMPL", billNumber: "SMPL0001", containers: [container(3)] }));
  const reply = centre.accepts("1AAGT", "CMC", cmc());
  expect([reply.sent, reply.warnings]).toEqual([["*SCMC 1AAGT"], ["W9001-0000-0000"]]);
  expect(billsOf(centre, "1ACYD")).toEqual(["DEMO0001"]);

  const due = centre.setClock(A_MINUTE_LATER);
  expect(due.sent).toEqual(["SZZ1050 1AAGT", "SZZ1050 1ACYD", "SZZ1050 1ACY2"]);
  expect(due.items).toMatchObject({ ...cmc(), billCount: "1", containerCount: "2", cancelled: [] });
  expect([billsOf(centre, "1ACYD"), billsOf(centre, "1ACY2")]).toEqual([["SMPL0001"], ["DEMO0001"]]);
  expect(centre.accepts("1ACAR", "DMF", dmf()).one("SZZ1030", "1ACUS").shares).toEqual([
    { operator: "1ACY2", billCount: "1", containerCount: "2" },
  ]);
});

test("until then, the manifest takes no MFA and no other CMC", () => {
  const centre = centreWithManifest();
  centre.accepts("1ACAR", "CMC", cmc());
  centre.refuses("1ACYD", "MFA", mfa(), "E9003-SEN -0000");
  centre.refuses("1ACAR", "CMC", cmc(), "E9002-SEN -0000");
  centre.setClock(A_MINUTE_LATER);
  centre.accepts("1ACY2", "MFA", mfa());
});

test("a blanket transport from the old yard is cancelled", () => {
  const centre = centreWithManifest({ blanketApproval: "BLANKET0001" });
  centre.accepts("1ACAR", "CMC", cmc());
  const { cancelled } = centre.setClock(A_MINUTE_LATER).items;
  expect(cancelled).toEqual([{ billNumber: "DEMO0001", blanketApproval: "BLANKET0001" }]);
  // The carrier's transport no longer stands in the way.
  centre.refuses("1ACY2", "MFA", mfa({ blanketApproval: "BLANKET0002" }), "E9020-HNO -0000");
});

test("cargo that had no yard can be given one, and keeps a blanket transport from there", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr({ operator: "99999", blanketApproval: "BLANKET0001" }));
  centre.accepts("1ACAR", "CMC", cmc({ previousOperator: "99999", operator: "1ACYD" }));
  const due = centre.setClock(A_MINUTE_LATER);
  expect([due.sent, due.items.cancelled]).toEqual([["SZZ1050 1ACAR", "SZZ1050 1ACYD"], []]);
});

test("a move that would bring a sixth operator fails whole, and frees the manifest", () => {
  const centre = centreWithManifest({}, { registry: { users: yards(4) } });
  for (const [index, operator] of ["1ACYD", ...Object.keys(yards(4))].entries()) {
    centre.accepts("1ACA2", "MFR", empties([index + 3], { carrier: "SMPL", operator }));
  }
  centre.accepts("1ACAR", "CMC", cmc());
  const due = centre.setClock(A_MINUTE_LATER);
  expect([due.sent, due.items.resultCode]).toEqual([["SZZ1060 1ACAR"], "E9006-OPER-0000"]);
  centre.accepts("1ACYD", "MFA", mfa());
});

test("the new yard hears of a declaration on arrival, and discharges the cargo", () => {
  const centre = centreWithManifest();
  declareImport(centre, "U");
  centre.accepts("1ACAR", "DMF", dmf());
  centre.accepts("1ACAR", "CMC", cmc());
  expect(centre.setClock(A_MINUTE_LATER).one("SZZ1000", "1ACY2").billNumber).toBe("DEMO0001");
  centre.accepts("1ACY2", "PKI", pki());
  expect(centre.accepts("1ACY2", "IMI", imi("B")).items.bills).toMatchObject([{ discharged: "P" }]);
});

test("discharge stops a move, even within its minute", () => {
  const centre = centreWithManifest();
  centre.accepts("1ACAR", "DMF", dmf());
  centre.accepts("1ACAR", "CMC", cmc());
  centre.accepts("1ACYD", "PKK", pkk([2]));
  expect(centre.setClock(A_MINUTE_LATER).one("SZZ1060").resultCode).toBe("E9004-BOPE-0000");
  centre.refuses("1ACAR", "CMC", cmc(), "E9004-BOPE-0000");
});

test.each([
  ["the new yard has finished", "1ACY2", { PKI: pki() }, "E9005-OPER-0000"],
  ["a container is on a submitted list", "1ACYD", { DCL01: dcl01([1]), DCL02: dcl02() }, "E9007-BOPE-0000"],
])("nothing moves once %s", (_, user, messages, slot) => {
  const centre = centreWithManifest();
  centre.accepts("1ACAR", "MFR", empties([3], { operator: "1ACY2" }));
  centre.accepts("1ACAR", "DMF", dmf());
  for (const [procedure, items] of Object.entries(messages)) centre.accepts(user, procedure, items);
  centre.refuses("1ACAR", "CMC", cmc(), slot);
});

test.each([
  ["1ACA2", {}, "U9001-SCA -0000"],
  ["1AAGT", { carrier: "SMPL" }, "U9002-SCA -0000"],
  ["1ACAR", { operator: "99999" }, "S9101-OPER-0000"],
  ["1ACAR", { operator: "1ACYD" }, "R9101-OPER-0000"],
  ["1ACAR", { dischargePortSuffix: "1" }, "E9001-SEN -0000"],
  ["1ACAR", { previousOperator: "2ACYD" }, "E9003-BOPE-0000"],
])("%s is refused %j", (user, change, slot) => {
  centreWithManifest().refuses(user, "CMC", cmc(change), slot);
});
