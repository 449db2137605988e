import { beforeEach, describe, expect, test } from "vitest";
import { ahr, amr, deletion } from "../../support/messages/advance-filing.js";
import { lifting, placing } from "../../support/messages/advance-notices.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

let centre: TestCentre;
beforeEach(() => {
  centre = new TestCentre();
});

const customs = (items) => centre.accepts("1ACUS", "CDN01", items);
const told = (reply) =>
  reply.outputs.slice(1).map(({ code, to, items }) => `${code} ${to} ${items.billNumber ?? "houses"}`);
const text = { noticeSubject: "GOODS UNCLEAR", instructions: ["DESCRIBE THE GOODS"], contactName: "RISK DESK" };

describe("an ocean B/L", () => {
  beforeEach(() => {
    centre.accepts("1ACAR", "AMR", amr({ notifiedUsers: ["1AAGT"] }));
  });

  test.each(["HLD", "DNL", "DNU", "SPD"])("%s and its lifting reach the filer and the notified users", (code) => {
    const placed = customs(placing(code, "DEMO0001", text));
    expect(told(placed)).toEqual(["SAS1110 1ACAR DEMO0001", "SAS1110 1AAGT DEMO0001"]);
    expect(placed.one("SAS1110", "1ACAR")).toMatchObject({
      ...text,
      noticeCode: code,
      customsOffice: "1A",
      officeName: "TOKYO",
      vesselName: "DEMO MARU",
      voyage: "001E",
      filingDate: "20260401",
    });
    const lifted = customs(lifting(code));
    expect(told(lifted)).toEqual(["SAS1120 1ACAR DEMO0001", "SAS1120 1AAGT DEMO0001"]);
    expect(lifted.one("SAS1120", "1ACAR")).toMatchObject({ noticeCode: code, noticeSubject: "GOODS UNCLEAR" });
  });

  test("a lifting has its own words, and drops the instructions", () => {
    customs(placing("HLD", "DEMO0001", text));
    const lifted = customs(lifting("HLD", "DEMO0001", { noticeSubject: "RELEASED" })).one("SAS1120", "1ACAR");
    expect(lifted).toMatchObject({ noticeSubject: "RELEASED", contactName: "RISK DESK" });
    expect(lifted.instructions ?? []).toEqual([]);
  });

  test("one code replaces another, and only the one in force can be lifted, once", () => {
    customs(placing("HLD"));
    expect(told(customs(placing("DNU")))).toEqual(["SAS1110 1ACAR DEMO0001", "SAS1110 1AAGT DEMO0001"]);
    centre.refuses("1ACUS", "CDN01", lifting("HLD"), "E9003-NOTC-0000");
    customs(lifting("DNU"));
    centre.refuses("1ACUS", "CDN01", lifting("DNU"), "E9002-BLN -0000");
  });

  test("a notice can be lifted after its B/L is deleted", () => {
    customs(placing("DNL"));
    centre.accepts("1ACAR", "CMR", deletion({ billNumber: "DEMO0001" }));
    centre.refuses("1ACUS", "CDN01", placing("HLD"), "E9001-BLN -0000");
    expect(told(customs(lifting("DNL")))).toEqual([]);
  });

  test("a carrier cannot lift its own notice", () => {
    customs(placing("HLD"));
    centre.refuses("1ACAR", "CDN01", lifting("HLD"), "A0012-0000-0000");
  });
});

test("an unknown B/L takes no notice", () => {
  centre.refuses("1ACUS", "CDN01", placing("HLD"), "E9001-BLN -0000");
});

test("the notice names the office over the discharge port", () => {
  centre.accepts("1ACAR", "AMR", amr({ dischargePort: "JPYOK" }));
  expect(customs(placing("HLD")).one("SAS1110")).toMatchObject({ customsOffice: "2A", officeName: "YOKOHAMA" });
});

test("an unfiled B/L's notice goes to the manifest's registrant, and after DMF to its submitter", () => {
  centre.accepts("1ACAR", "MFR", mfr());
  expect(customs(placing("SPD")).one("SAS1110", "1ACAR")).toMatchObject({ vesselName: "DEMO MARU", voyage: "001E" });
  centre.accepts("1AAGT", "DMF", dmf());
  expect(told(customs(lifting("SPD")))).toEqual(["SAS1120 1AAGT DEMO0001"]);
});

test("while a master is known only through its houses, nobody is told on its behalf", () => {
  centre.accepts("1ANVO", "AHR", ahr());
  expect(told(customs(placing("HLD")))).toEqual([]);
  expect(told(customs(placing("DNU", "DEMH0001")))).toEqual(["SAS1110 1ANVO DEMH0001"]);
});

describe("a house", () => {
  const HOUSES = "SAS1440 1ACAR houses";
  beforeEach(() => {
    centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
    centre.accepts("1ANVO", "AHR", ahr());
    centre.accepts("1ANV2", "AHR", ahr({ houseBillNumber: "SMPH0001" }));
  });

  test("its filer gets the notice, and the master's filer the list", () => {
    const placed = customs(placing("HLD", "DEMH0001", text));
    expect(told(placed)).toEqual(["SAS1110 1ANVO DEMH0001", HOUSES]);
    expect(placed.one("SAS1110").masterBillNumber).toBe("DEMO0001");
    customs(placing("DNL", "SMPH0001"));
    const lifted = customs(lifting("HLD", "DEMH0001"));
    expect(told(lifted)).toEqual(["SAS1120 1ANVO DEMH0001", HOUSES]);
    expect(lifted.one("SAS1440").houses).toMatchObject([
      { houseBillNumber: "DEMH0001", noticeCode: "HLD", noticeStatus: "2", noticeSubject: "GOODS UNCLEAR" },
      { houseBillNumber: "SMPH0001", noticeCode: "DNL", noticeStatus: "1" },
    ]);
  });

  test("DNU holds the master from the first house to the last", () => {
    expect(told(customs(placing("DNU", "DEMH0001")))).toEqual([
      "SAS1110 1ANVO DEMH0001",
      HOUSES,
      "SAS1110 1ACAR DEMO0001",
    ]);
    expect(told(customs(placing("DNU", "SMPH0001")))).toEqual(["SAS1110 1ANV2 SMPH0001", HOUSES]);
    expect(told(customs(lifting("DNU", "DEMH0001")))).toEqual(["SAS1120 1ANVO DEMH0001", HOUSES]);
    centre.refuses("1ACUS", "CDN01", lifting("DNU"), "E9002-BLN -0000");
    expect(told(customs(lifting("DNU", "SMPH0001")))).toEqual([
      "SAS1120 1ANV2 SMPH0001",
      HOUSES,
      "SAS1120 1ACAR DEMO0001",
    ]);
  });

  test("replacing DNU by another code frees the master", () => {
    customs(placing("DNU", "DEMH0001"));
    expect(customs(placing("HLD", "DEMH0001")).one("SAS1120", "1ACAR").noticeCode).toBe("DNU");
  });

  test("a master with DNU of its own stays held when its house is freed", () => {
    customs(placing("DNU"));
    customs(placing("DNU", "DEMH0001"));
    expect(told(customs(lifting("DNU", "DEMH0001")))).toEqual(["SAS1120 1ANVO DEMH0001", HOUSES]);
  });

  test("a master whose own notice is lifted is reminded of DNU on its house", () => {
    customs(placing("HLD"));
    customs(placing("DNU", "DEMH0001"));
    const reply = customs(lifting("HLD"));
    expect([reply.one("SAS1120").noticeCode, reply.one("SAS1110").noticeCode]).toEqual(["HLD", "DNU"]);
  });
});
