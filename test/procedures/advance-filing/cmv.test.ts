import { expect, test } from "vitest";
import { ahr, amr, atd, completion, sailing } from "../../support/messages/advance-filing.js";
import { placing } from "../../support/messages/advance-notices.js";
import { TestCentre } from "../../support/test-centre.js";

const OK = "00000-0000-0000";
const feeder = { ...sailing, vessel: "DEMO2", voyage: "002E" };
const planned = { plannedDepartureDate: "20260405", plannedDepartureTime: "0900", gmtOffset: "+0900" };
const cmv = (changes = {}) => ({ previous: sailing, ...feeder, ...planned, ...changes });

const resultsOf = (reply) =>
  reply.all("SAS1550").flatMap(({ items }) => items.bills.map((bill) => `${bill.billNumber} ${bill.resultCode}`));

function filed() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ACAR", "AMR", amr({ billNumber: "DEMO0002", dischargePort: "JPYOK" }));
  centre.accepts("1ANVO", "AHR", ahr());
  return centre;
}

test("a carrier files the sailing's ocean B/Ls afresh", () => {
  const centre = filed();
  centre.setClock("2026-04-02T11:00");
  const reply = centre.accepts("1ACAR", "CMV", cmv());
  expect(reply.warnings).toEqual([expect.stringMatching(/^W9001/)]);
  expect(reply.sent).toEqual(["*SCMV 1ACAR", "SAS1550 1ACAR", "SZZ0010 1ACUS", "SZZ0010 2ACUS"]);
  expect(reply.one("SAS1550")).toMatchObject({ procedure: "CMV", previous: sailing, ...feeder });
  expect(resultsOf(reply)).toEqual([`DEMO0001 ${OK}`, `DEMO0002 ${OK}`]);
  expect(reply.one("SZZ0010", "1ACUS")).toMatchObject({ ...feeder, vesselName: "DEMO FEEDER", filingDate: "20260402" });
});

test("a discharge port narrows the sailing", () => {
  expect(resultsOf(filed().accepts("1ACAR", "CMV", cmv({ dischargePort: "JPYOK" })))).toEqual([`DEMO0002 ${OK}`]);
});

test("an agent changes only the B/Ls of its ports", () => {
  expect(resultsOf(filed().accepts("1AAGT", "CMV", cmv()))).toEqual([`DEMO0001 ${OK}`, "DEMO0002 U9002-SCA -0000"]);
});

test("an NVOCC changes the houses that it filed or is notified of", () => {
  const centre = filed();
  centre.accepts("1ANV2", "AHR", ahr({ houseBillNumber: "SMPH0001" }));
  centre.accepts("1ANV2", "AHR", ahr({ houseBillNumber: "SMPH0002", notifiedUsers: ["1ANVO"] }));
  expect(resultsOf(centre.accepts("1ANVO", "CMV", cmv()))).toEqual([`DEMH0001 ${OK}`, `SMPH0002 ${OK}`]);
});

test("each listed B/L succeeds or fails alone", () => {
  const centre = filed();
  centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0008", houseBillNumber: "DEMH0008" }));
  const billNumbers = ["DEMO0009", "DEMO0008", "DEMH0001", "DEMO0002", "DEMO0001"];
  const reply = centre.accepts("1ACAR", "CMV", cmv({ dischargePort: "JPTYO", billNumbers }));
  expect(resultsOf(reply)).toEqual([
    expect.stringMatching(/^DEMO0009 E9002-.{4}-0001$/),
    expect.stringMatching(/^DEMO0008 E9002-.{4}-0002$/),
    expect.stringMatching(/^DEMH0001 E9003-.{4}-0003$/),
    expect.stringMatching(/^DEMO0002 E9004-.{4}-0004$/),
    `DEMO0001 ${OK}`,
  ]);
  expect(reply.one("SZZ0010").billNumber).toBe("DEMO0001");
});

test.each(["1ACAR", "1ANVO"])("a change by %s clears the completion of the houses", (user) => {
  const centre = filed();
  centre.accepts("1ANVO", "AHR", completion());
  centre.accepts(user, "CMV", cmv());
  expect(centre.accepts("1ANVO", "AHR", completion()).sent).toContain("SAS1350 1ACAR");
});

test("over 100 late B/Ls give two lists of results and one discrepancy notice", () => {
  const centre = new TestCentre();
  for (let n = 1000; n <= 1100; n++) centre.accepts("1ACAR", "AMR", amr({ billNumber: `DEMO${n}` }));
  centre.accepts("1ACAR", "ATD", atd(feeder));
  centre.setClock("2026-04-03T10:00");
  const reply = centre.accepts("1ACAR", "CMV", cmv());
  expect(reply.all("SAS1550").map(({ items }) => items.bills.length)).toEqual([100, 1]);
  expect(reply.one("SAS1080", "1ACAR")).toMatchObject({ billCount: "101", overflow: "Y" });
  expect(reply.one("SZZ0020", "1ACUS").bills[0]).toMatchObject({ billNumber: "DEMO1000", late: "T" });
});

test.each(
  [
    ["1AOVS", {}, "S9101-SPI -0000"],
    ["1AOVS", { serviceProvider: "9XXXX001DEMOPASS" }, "S9102-SPI -0000"],
    ["1AOVS", { serviceProvider: "1ASP2001DEMOPASS" }, "S9103-SPI -0000"],
    ["1AOVS", { serviceProvider: "1ASPX001MISTAKEN" }, "S9104-SPI -0000"],
    ["1ACAR", { serviceProvider: "1ASPX001DEMOPASS" }, "S9105-SPI -0000"],
    ["1ACAR", { vessel: "9999" }, "S9106-SEN -0000"],
    ["1ACAR", { carrier: "DEMH" }, "S9107-SCA -0000"],
    ["1ACAR", { vessel: "NEW1" }, "R9101-SNM -0000", "R9101-VNAT-0000"],
    ["1ACAR", { loadingPort: "KRZZZ" }, "R9102-LPRN-0000"],
    ["1ACAR", sailing, "R9103-SEN -0000"],
    ["1ACAR", { carrier: "SMPL" }, "U9001-SCA -0000"],
    ["1ACA2", { carrier: "SMPL" }, "U9001-SCA -0000"],
    ["1AAGT", { dischargePort: "JPYOK" }, "U9002-SCA -0000"],
    ["1ANV2", {}, "E9001-BSEN-0000"],
  ].map(([user, changes, ...slots]) => ({ user, changes, slots })),
)("$user gets $slots", ({ user, changes, slots }) => {
  const users = { "1ASP2": { role: "serviceProvider", name: "OTHER SERVICE", password: "DEMOPASS" } };
  const centre = new TestCentre({ registry: { users } });
  centre.accepts("1ACAR", "AMR", amr());
  centre.refuses(user, "CMV", cmv(changes), ...slots);
});

test("notices that stand are told again, as for any new filing", () => {
  const centre = filed();
  centre.accepts("1ACUS", "CDN01", placing("HLD", "DEMH0001"));
  expect(centre.accepts("1ACAR", "CMV", cmv()).one("SAS1440", "1ACAR").masterBillNumber).toBe("DEMO0001");
  const reply = centre.accepts("1ANVO", "CMV", cmv());
  expect(reply.one("SAS1110", "1ANVO")).toMatchObject({ billNumber: "DEMH0001", noticeCode: "HLD", vessel: "DEMO2" });
  expect(reply.one("SAS1440", "1ACAR").houses).toMatchObject([{ houseBillNumber: "DEMH0001" }]);
});

test("a master's filer gets one list, however many of the moved houses are under a notice", () => {
  const centre = filed();
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002" }));
  for (const house of ["DEMH0001", "DEMH0002"]) centre.accepts("1ACUS", "CDN01", placing("HLD", house));
  expect(centre.accepts("1ANVO", "CMV", cmv()).all("SAS1440")).toMatchObject([{ items: { houses: [{}, {}] } }]);
});
