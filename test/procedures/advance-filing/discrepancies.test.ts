import { describe, expect, test } from "vitest";
import { ahr, amr, atd, deletion } from "../../support/messages/advance-filing.js";
import { bll } from "../../support/messages/bill-links.js";
import { container } from "../../support/messages/cargo.js";
import { dmf, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const FLAGS = ["housesMissing", "masterMissing", "vesselMismatch", "late", "unfiled", "departureUnreported"];
const describeBill = (bill) => `${bill.billNumber} ${FLAGS.map((flag) => bill[flag] ?? "").join("")}`;

/** What SAS108 tells the carrier, such as `["DEMO0001 HT"]`. Customs must be told the same. */
function told(reply) {
  const listed = (code, user) => reply.all(code, user).flatMap(({ items }) => items.bills.map(describeBill));
  expect(listed("SZZ0020", "1ACUS")).toEqual(listed("SAS1080", "1ACAR"));
  return listed("SAS1080", "1ACAR");
}

describe("T, for a filing at 10:00 JST on 1 April", () => {
  test.each([
    ["20260402", "1000", "+0900", "", false],
    ["20260402", "0959", "+0900", "", true],
    ["20260402", "0100", "00000", "", false],
    ["20260402", "0059", "00000", "", true],
    ["20260401", "1700", "-0800", "", false],
    ["20260401", "1659", "-0800", "", true],
    ["20260402", "0630", "+0530", "", false],
    ["20260402", "0629", "+0530", "", true],
    ["20260401", "1000", "+0900", "Y", false],
    ["20260401", "0959", "+0900", "Y", true],
  ])("departure %s %s %s, relaxed '%s': late is %s", (departureDate, departureTime, gmtOffset, relaxedArea, late) => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "AMR", amr());
    const reply = centre.accepts("1ACAR", "ATD", atd({ departureDate, departureTime, gmtOffset, relaxedArea }));
    expect(told(reply)).toEqual(late ? ["DEMO0001 T"] : []);
  });

  test("the filing may claim the relaxed area", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "AMR", amr({ relaxedArea: "Y" }));
    expect(told(centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" })))).toEqual([]);
  });

  test("a correction keeps the filing time, and a corrected departure is judged again", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "AMR", amr());
    centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" }));
    centre.setClock("2026-04-04T10:00");
    expect(told(centre.accepts("1ACAR", "CMR", amr({ processType: "5" })))).toEqual(["DEMO0001 T"]);
    expect(told(centre.accepts("1ACAR", "ATD", atd({ processType: "5" })))).toEqual([]);
  });

  test("a filing after ATD is judged at once", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" }));
    expect(told(centre.accepts("1ACAR", "AMR", amr()))).toEqual(["DEMO0001 T"]);
    expect(told(centre.accepts("1ANVO", "AHR", ahr()))).toEqual(["DEMH0001 T"]);
  });
});

test("H is cleared by a house, and returns when the last is deleted", () => {
  const centre = new TestCentre();
  expect(told(centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" })))).toEqual([]);
  expect(told(centre.accepts("1ACAR", "ATD", atd()))).toEqual(["DEMO0001 H"]);
  expect(told(centre.accepts("1ANVO", "AHR", ahr()))).toEqual([]);
  const reply = centre.accepts("1ANVO", "CHR", deletion({ masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001" }));
  expect(told(reply)).toEqual(["DEMO0001 H"]);
});

test("M is cleared by the master, and returns when it is deleted", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr());
  expect(told(centre.accepts("1ACAR", "ATD", atd()))).toEqual(["DEMO0001 M"]);
  expect(told(centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" })))).toEqual([]);
  expect(told(centre.accepts("1ACAR", "CMR", deletion({ billNumber: "DEMO0001" })))).toEqual(["DEMO0001 M"]);
});

describe("M, with houses on two voyages", () => {
  const second = { houseBillNumber: "DEMH0002", voyage: "002E" };

  test("is told under the departure that is reported, to its filer alone", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "AHR", ahr());
    centre.accepts("1ANVO", "AHR", ahr(second));
    centre.accepts("1AAGT", "ATD", atd());
    const notices = centre.accepts("1ACAR", "ATD", atd({ voyage: "002E" })).all("SAS1080");
    expect(notices).toMatchObject([{ to: "1ACAR", items: { voyage: "002E", bills: [{ masterMissing: "M" }] } }]);
  });

  test("is told for a house that is filed after its own departure, and for no other", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "ATD", atd({ voyage: "002E" }));
    expect(told(centre.accepts("1ANVO", "AHR", ahr()))).toEqual([]);
    expect(told(centre.accepts("1ANVO", "AHR", ahr(second)))).toEqual(["DEMO0001 M"]);
    centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0003" }));
    expect(told(centre.accepts("1ANVO", "BLL", bll(["DEMH0001"], ["DEMH0003"])))).toEqual([]);
  });
});

describe.each(["master", "house"])("S, with the %s first", (first) => {
  test.each([
    [{ vessel: "DEMO2" }, true],
    [{ voyage: "002E" }, true],
    [{ carrier: "SMPL" }, true],
    [{ loadingPort: "CNSHA" }, true],
    [{ loadingPortSuffix: "1" }, true],
    [{ vessel: "DEMO2", followsMaster: "Y" }, false],
    [{}, false],
  ])("a house with %o: %s", (changes, differs) => {
    const centre = new TestCentre();
    const filings = [
      ["1ACAR", "AMR", amr({ masterFlag: "M" })],
      ["1ANVO", "AHR", ahr(changes)],
    ];
    for (const filing of first === "master" ? filings : filings.reverse()) centre.accepts(...filing);
    expect(told(centre.accepts("1ACAR", "ATD", atd()))).toEqual(differs ? ["DEMO0001 S"] : []);
  });
});

test("a following house is judged by its master's departure", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.setClock("2026-04-03T10:00");
  centre.accepts("1ANVO", "AHR", ahr({ vessel: "DEMO2", followsMaster: "Y" }));
  expect(told(centre.accepts("1ACAR", "ATD", atd()))).toEqual(["DEMH0001 T"]);
});

test.each([
  ["0.6", "TNE", ""],
  ["0.601", "TNE", "W"],
  ["400", "KGM", ""],
  ["399.999", "KGM", "W"],
  ["1102", "LBR", ""],
  ["500", "LBR", "W"],
])("houses of 500 KGM and %s %s against a master of 1000 KGM give '%s'", (grossWeight, weightUnit, flag) => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr({ grossWeight: "500" }));
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002", grossWeight, weightUnit }));
  expect(centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" })).one("SZZ0010").weightMismatch).toBe(flag);
});

test("after the departure, a master is unmatched until it is filed and its houses are complete", () => {
  const centre = new TestCentre();
  const unmatched = (...message) => centre.accepts(...message).one("SZZ0010").unmatched;
  expect(unmatched("1ANVO", "AHR", ahr())).toBe("");
  centre.accepts("1ACAR", "ATD", atd());
  expect(unmatched("1ANVO", "CHR", ahr({ processType: "5" }))).toBe("Y");
  expect(unmatched("1ACAR", "AMR", amr({ masterFlag: "M" }))).toBe("Y");
  expect(unmatched("1ANVO", "CHR", ahr({ processType: "5", housesComplete: "E" }))).toBe("");
});

describe("A and D", () => {
  const filing = ["1ACAR", "AMR", amr()];
  const departure = ["1ACAR", "ATD", atd()];

  test.each([
    ["neither", [], ["DEMO0001 AD"]],
    ["a filing", [filing], ["DEMO0001 D"]],
    ["a departure", [departure], ["DEMO0001 A"]],
    ["both", [filing, departure], []],
  ])("DMF after %s", (_, steps, expected) => {
    const centre = new TestCentre();
    for (const step of steps) centre.accepts(...step);
    centre.accepts("1ACAR", "MFR", mfr());
    expect(told(centre.accepts("1ACAR", "DMF", dmf()))).toEqual(expected);
  });

  test.each([
    ["platforms alone", { containers: [container(1, { containerType: "PL" })] }, []],
    ["a platform and a box", { containers: [container(1, { containerType: "PL" }), container(2)] }, ["DEMO0001 AD"]],
    ["a temporary landing bound abroad", { temporaryLanding: "28", finalDestination: "USLAX" }, []],
    ["a temporary landing bound for Japan", { temporaryLanding: "28", finalDestination: "JPYOK" }, ["DEMO0001 AD"]],
    ["cargo loaded in Japan", { loadingPort: "JPYOK" }, []],
  ])("%s", (_, changes, expected) => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr(changes));
    expect(told(centre.accepts("1ACAR", "DMF", dmf()))).toEqual(expected);
  });

  test.each([
    ["the filing", [filing, departure], "DEMO0001 D"],
    ["the departure", [departure, filing], "DEMO0001 A"],
  ])("they clear in turn, %s first", (_, [first, second], between) => {
    const centre = new TestCentre();
    const listed = () => centre.accepts("1ACAR", "IMI", imi("B")).items.bills.map(describeBill);
    centre.accepts("1ACAR", "MFR", mfr());
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts(...first);
    expect(listed()).toEqual([between]);
    centre.accepts(...second);
    expect(listed()).toEqual(["DEMO0001 "]);
  });
});
