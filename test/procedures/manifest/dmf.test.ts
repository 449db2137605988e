import { expect, test } from "vitest";
import { amr, atd } from "../../support/messages/advance-filing.js";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { declareImport } from "../../support/messages/customs.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

test("a manifest is submitted once, with its arrival date", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1AAGT", "DMF", dmf({ arrivalDate: "20260407" }));
  expect(centre.accepts("1ACAR", "IMI", imi("B")).items).toMatchObject({ submitted: "Y", arrivalDate: "20260407" });
  centre.refuses("1ACAR", "DMF", dmf(), "E9002-SEN -0000");
});

test.each([
  ["1ACAR", {}, "E9001-SEN -0000"],
  ["1ACA2", {}, "U9001-SCA -0000"],
  ["1AAGT", { carrier: "SMPL" }, "U9002-SCA -0000"],
  ["1ACAR", { carrier: "DEMH" }, "S9101-SCA -0000"],
])("%s is refused %j", (user, change, slot) => {
  new TestCentre().refuses(user, "DMF", dmf(change), slot);
});

const landing = { temporaryLanding: "28", landingReason: "TRS", landingDays: "14" };
const bill = (serial, changes = {}) =>
  mfr({ billNumber: `DEMO000${serial}`, containers: [container(serial)], ...changes });
const recipients = (reply, code) => reply.all(code).map(({ to }) => to);

function submit(user, ...entries) {
  const centre = new TestCentre();
  for (const entry of entries) centre.accepts("1ACAR", "MFR", entry);
  centre.accepts("1ACA2", "MFR", empties([9], { carrier: "SMPL", operator: "2ACYD", ...landing }));
  return centre.accepts(user, "DMF", dmf());
}

test("customs hears of the carrier's whole manifest, and each yard of its share", () => {
  const conventional = bill(4, { operator: "99999", containers: [] });
  const reply = submit("1AAGT", bill(1), empties([2]), bill(3, { operator: "1ACY2" }), conventional);
  expect(recipients(reply, "SZZ1030")).toEqual(["1ACUS", "1ACY2", "1ACYD"]);
  const shares = [
    { operator: "1ACY2", billCount: "1", containerCount: "1" },
    { operator: "1ACYD", billCount: "1", containerCount: "2" },
    { operator: "99999", billCount: "1", containerCount: "0" },
  ];
  const heading = { ...dmf(), vesselName: "DEMO MARU", voyage: "001E", submitter: "1AAGT", noticeDate: "20260401" };
  expect(reply.one("SZZ1030", "1ACUS")).toMatchObject({ ...heading, shares });
  expect(reply.one("SZZ1030", "1ACYD")).toMatchObject({ ...heading, shares: [shares[1]] });
  expect(reply.all("SZZ1040")).toEqual([]);
});

test("the carrier, the yards and customs get the temporary landings with their numbers, empty containers too", () => {
  const reply = submit(
    "1AAGT",
    bill(1),
    bill(2, landing),
    bill(3, { ...landing, operator: "99999", containers: [] }),
    empties([4, 5], { ...landing, operator: "1ACY2" }),
    empties([6]),
  );
  expect(recipients(reply, "SZZ1040")).toEqual(["1AAGT", "1ACAR", "1ACYD", "1ACY2", "1ACUS"]);
  const entries = [
    { landingNumber: "11000000010", billNumber: "DEMO0002", landingReason: "TRS", landingDays: "14", packages: "100" },
    { landingNumber: "11000000020", billNumber: "DEMO0003", containerNumber: "", operator: "99999" },
    { landingNumber: "11000000030", billNumber: "", containerNumber: containerNumber(4), landingDays: "14" },
    { landingNumber: "11000000030", billNumber: "", containerNumber: containerNumber(5) },
  ];
  for (const user of ["1ACAR", "1ACUS"]) expect(reply.one("SZZ1040", user).entries).toMatchObject(entries);
  expect(reply.one("SZZ1040", "1ACYD").entries).toMatchObject(entries.slice(0, 1));
  expect(reply.one("SZZ1040", "1ACY2").entries).toMatchObject(entries.slice(2));
});

test("the sender and customs hear of containerised cargo with no filing and no departure report", () => {
  const reply = submit("1ACAR", bill(1), bill(2, { containers: [] }));
  const bills = [{ billNumber: "DEMO0001", unfiled: "A", departureUnreported: "D" }];
  expect(reply.one("SAS1080", "1ACAR").bills).toMatchObject(bills);
  expect(reply.one("SZZ0020", "1ACUS").bills).toMatchObject(bills);
});

test("nobody hears of a discrepancy when the B/L is filed and the departure reported", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr());
  centre.accepts("1ACAR", "ATD", atd());
  centre.accepts("1ACAR", "MFR", mfr());
  expect(centre.accepts("1ACAR", "DMF", dmf()).sent).toEqual(["*SDMF 1ACAR", "SZZ1030 1ACUS", "SZZ1030 1ACYD"]);
});

test.each([
  ["G", {}, ["1ABRK", "1ACUS"]],
  ["G", landing, []],
  ["U", {}, []],
  ["Z", {}, []],
])("a preliminary declaration %s for %j starts for %j", (condition, changes, told) => {
  const centre = new TestCentre();
  declareImport(centre, condition);
  centre.accepts("1ACAR", "MFR", mfr(changes));
  expect(recipients(centre.accepts("1ACAR", "DMF", dmf()), "SZZ2000")).toEqual(told);
});
