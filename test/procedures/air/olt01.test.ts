import { describe, expect, test } from "vitest";
import { AWB, AWB2, awbsOf, bin01, olt, tzc } from "../../support/messages/air.js";
import { osa } from "../../support/messages/lists.js";
import { FIRST_TRANSPORT } from "../../support/messages/transport.js";
import {
  BLANKET,
  FIREWORKS,
  forReshipment,
  fromSea,
  imported,
  RESHIPMENT,
  SEA_TO_AIR,
  SPECIFIED,
  withBlanket,
} from "./airport.js";

const OUTSIDE = { destination: "1AOUT" };
const BOTH_ENDS = ["AZZ0070 1AAWH", "AZZ0070 2AAWH"];
const first = { transportNumber: FIRST_TRANSPORT };
const declare = (centre, changes = {}) => centre.accepts("1ACON", "OLT01", olt(changes));
const afterNotice = (reply) => reply.sent.slice(1);

test("OLT fills in an OLT01 and changes nothing", () => {
  const centre = imported();
  const before = centre.businessData();
  const reply = centre.accepts("1AAIR", "OLT", olt());
  expect(reply.sent).toEqual(["*AOLT 1AAIR", "AZZ0010 1AAIR"]);
  expect(reply.warnings).toEqual(["W9001-0000-0000"]);
  const awbs = [{ awbNumber: AWB, goods: "CAMERA PARTS", packages: "10", weight: "120.5" }];
  expect(reply.one("AZZ0010")).toMatchObject(olt({ awbs }));
  expect(centre.businessData()).toEqual(before);
});

describe.each([
  ["import cargo within the system", imported, {}, ["AZZ0020 1ACON", ...BOTH_ENDS], "AZZ0080", "B"],
  ["import cargo out of it", imported, OUTSIDE, ["AZZ0030 1ACON", "AZZ0040 1ACON", "AZZ0070 1AAWH"], "AZZ0080", "B"],
  ["cargo for re-shipment", forReshipment, RESHIPMENT, ["AZZ0050 1ACON", ...BOTH_ENDS], "AZZ0090", "B"],
  ["sea-to-air cargo", fromSea, SEA_TO_AIR, ["AZZ0060 1ACON", "AZZ0070 2AAWH"], "AZZ0100", "C"],
])("a declaration of %s", (_name, centreWith, changes, approvals, copy, division) => {
  const declared = { ...first, ...olt(changes), customsOffice: "1A", declarant: "1ACON", declarationDate: "20260401" };

  test("is approved at once under the simple examination", () => {
    const reply = declare(centreWith(), changes);
    expect(reply.items).toMatchObject(first);
    expect(afterNotice(reply)).toEqual([...approvals, "AZZ0160 1ACUS"]);
    for (const { items } of reply.outputs.slice(1)) {
      expect(items).toMatchObject({ ...declared, examination: "1", approvalDate: "20260401" });
    }
    expect(reply.one("AZZ0160").division).toBe(division);
  });

  test("waits for CET under the document examination", () => {
    const centre = centreWith(FIREWORKS);
    const reply = declare(centre, changes);
    expect(afterNotice(reply)).toEqual([`${copy} 1ACON`, "AZZ0110 1ACUS"]);
    expect(reply.one(copy)).toMatchObject({ ...declared, examination: "2" });
    expect(reply.one(copy).approvalDate).toBeFalsy();
    expect(reply.one("AZZ0110")).toMatchObject({ ...declared, division });

    centre.setClock("2026-04-02T09:00");
    centre.refuses("2ACUS", "CET", first, "U9001-OLT -0000");
    const approval = centre.accepts("1ACUS", "CET", first);
    expect(afterNotice(approval)).toEqual(approvals);
    expect(approval.outputs[1].items).toMatchObject({ ...declared, approvalDate: "20260402", periodStart: "20260403" });
    centre.refuses("1ACUS", "CET", first, "E9002-OLT -0000");
  });
});

describe.each([
  ["an individual transport", imported, BLANKET, "AZZ0120", "B"],
  ["a specified transport of import cargo", imported, SPECIFIED, "AZZ0130", "B"],
  ["one of cargo for re-shipment", forReshipment, { ...SPECIFIED, ...RESHIPMENT }, "AZZ0140", "B"],
  ["one of sea-to-air cargo", fromSea, { ...SPECIFIED, ...SEA_TO_AIR }, "AZZ0150", "C"],
])("%s", (_name, centreWith, changes, receipt, division) => {
  test("gets only its receipt, even while the office is closed", () => {
    const centre = centreWith();
    centre.setClock("2026-04-01T23:00");
    const reply = declare(centre, changes);
    expect(afterNotice(reply)).toEqual([`${receipt} 1ACON`]);
    expect(reply.one(receipt)).toMatchObject({ ...first, ...olt(changes) });
  });

  test("is reported to customs at both ends if it is selected, and does not wait", () => {
    const centre = centreWith(FIREWORKS);
    const reply = declare(centre, changes);
    expect(afterNotice(reply)).toEqual([`${receipt} 1ACON`, "AZZ0170 1ACUS", "AZZ0180 2ACUS"]);
    for (const code of ["AZZ0170", "AZZ0180"]) expect(reply.one(code)).toMatchObject({ ...first, division });
    centre.accepts("2AAWH", "BIN01", bin01(FIRST_TRANSPORT));
  });
});

test("a manager who declares is not told of the cargo again", () => {
  const reply = imported().accepts("1AAWH", "OLT01", olt());
  expect(reply.all("AZZ0070").map(({ to }) => to)).toEqual(["2AAWH"]);
});

test("a place under a storage permit is within the system", () => {
  const centre = imported();
  centre.accepts("1ACON", "TZC", tzc());
  expect(declare(centre, { destination: "1ATMP" }).sent[1]).toBe("AZZ0020 1ACON");
});

test.each([
  [{ procedure: "OLT01" }, "2"],
  [{ procedure: "OLC" }, "1"],
  [{ billNumber: "999*", declarant: "1ACON", destination: "2AAWH" }, "2"],
  [{ goods: "LENSES" }, "2"],
  [{ goods: "CAMERA PARTS" }, "1"],
])("the rule %j gives examination %s to goods declared as LENSES", (rule, examination) => {
  const awbs = [{ awbNumber: AWB, goods: "LENSES", value: "1500.25", valueCurrency: "USD" }];
  const reply = declare(imported({}, { registry: { examinations: [rule] } }), { awbs });
  expect(reply.outputs[1].items).toMatchObject({ examination, awbs });
});

test.each([
  [{}, "20260408"],
  [{ destination: "1AAIR" }, "20260403"],
  [BLANKET, "20260404"],
  [{ ...SPECIFIED, destination: "1AAIR" }, "20260408"],
])("the period of %j runs from the next day to %s", (changes, periodEnd) => {
  expect(declare(imported(), changes).outputs[1].items).toMatchObject({ periodStart: "20260402", periodEnd });
});

test("the office is the one entered, or else the blanket approval's", () => {
  expect(declare(imported(), { customsOffice: "2A" }).one("AZZ0160", "2ACUS").customsOffice).toBe("2A");
  const officeOf = (changes) =>
    declare(imported({}, withBlanket({ office: "2A" })), changes).one("AZZ0120").customsOffice;
  expect(officeOf(BLANKET)).toBe("2A");
  expect(officeOf({ ...BLANKET, customsOffice: "1A" })).toBe("1A");
});

test("an individual transport out of the system is marked as deleted at once", () => {
  const centre = imported({}, withBlanket(OUTSIDE));
  declare(centre, { ...BLANKET, ...OUTSIDE });
  centre.refuses("2AAWH", "BIN01", bin01(FIRST_TRANSPORT), "E9001-OLT -0000");
});

test("out of hours, a declaration needs a request that covers the time, and a recall does not", () => {
  const centre = imported();
  centre.accepts("1ACON", "OSA", osa());
  centre.setClock("2026-04-01T19:59");
  centre.refuses("1AAIR", "OLT01", olt(), "E9044-0000-0000");
  centre.accepts("1AAIR", "OLT", olt());
  declare(centre);
  centre.setClock("2026-04-01T20:00");
  centre.refuses("1ACON", "OLT01", olt({ awbs: awbsOf(AWB2) }), "E9045-0000-0000");
});
