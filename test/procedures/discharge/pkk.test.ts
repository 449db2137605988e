import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, B3, C1, C2, C3, Port } from "../../support/discharge-steps.js";
import { placing } from "../../support/messages/advance-notices.js";
import { damaged, errorsIn, pkk } from "../../support/messages/discharge.js";
import { cyb, outsideContainer } from "../../support/messages/outside.js";
import { olc } from "../../support/messages/transport.js";

let port = new Port();
const discharge = (units, changes = {}) => port.accepts("1ACYD", "PKK", pkk(units, changes));
const errors = (...units) => errorsIn(discharge(units));

beforeEach(() => {
  port = new Port();
  port.lists(B1, [1]);
  port.lists(B2, []);
});

describe("the message", () => {
  test.each([
    [{ startDate: "" }, "S0001-SDT -0000"],
    [{ startDate: "20260231" }, "S0002-SDT -0000"],
    [{ startDate: "20250401" }, "S0003-SDT -0000"],
    [{ startDate: "20260402", endDate: "20260402" }, "S0003-SDT -0000"],
    [{ startTime: "2460" }, "S0004-STM -0000"],
    [{ endDate: "" }, "S0005-EDT -0000"],
    [{ endDate: "20261301" }, "S0006-EDT -0000"],
    [{ endTime: "0961" }, "S0007-ETM -0000"],
    [{ vessel: "" }, "S0008-SEN -0000"],
    [{ dischargePort: "" }, "S0009-DPR -0000"],
    [{ dischargePort: "JPQQQ" }, "S0010-DPR -0000"],
    [{ endDate: "20260331" }, "R9101-EDT -0000"],
    [{ vessel: "DEMO2" }, "E9001-SEN -0000"],
    [{ units: [{ containerNumber: C1, billNumber: B1 }] }, "S9008-BLN -0001"],
    [{ units: [{ accidentFlag: "Z" }] }, "S9001-CNO -0001"],
  ])("%j gets %s", (changes, slot) => {
    port.refuses("1ACYD", "PKK", pkk([1], changes), slot);
  });

  test("the sender is a yard of the port call, with a bonded area", () => {
    port = new Port({ registry: { users: { "1ACY3": { role: "yard", password: "DEMOPASS" } } } });
    port.lists(B1, [1], { operator: "1ACY3" });
    port.refuses("1ACYD", "PKK", pkk(), "U9001-SEN -0000");
    port.refuses("1ACY3", "PKK", pkk(), "U9002-0000-0000");
  });

  test("only the named units are discharged", () => {
    port.lists(B3, [2]);
    port.submits();
    const reply = discharge([1, B2], { startDate: "20250402" });
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.sent).toEqual(["*SPKK 1ACYD", "SZZ1540 1ACYD"]);
    expect(errorsIn(reply)).toEqual([]);
    expect(port.dischargedBills()).toEqual([B1, B2]);
  });

  test("customs is told of dangerous cargo when its last container is in", () => {
    port.lists(B3, [2, 3], { specialCargo: "EXP" });
    port.submits();
    expect(discharge([3]).all("SZZ1500")).toEqual([]);
    expect(discharge([2], { endTime: "" }).one("SZZ1500", "1ACUS")).toMatchObject({
      billNumber: B3,
      carryInTime: "0000",
    });
  });
});

describe("units that fail", () => {
  test("before DMF", () => {
    expect(errors(1, B2)).toEqual([`${C1} E0012`, `${B2} E9005`]);
  });

  test("unknown ones and a B/L in containers, while the others go on", () => {
    port.submits();
    expect(errors(2, B3, B1, 1)).toEqual([`${C2} E0005`, `${B3} E0014`, `${B1} E0015`]);
    expect(port.dischargedBills()).toEqual([B1]);
  });

  test.each([
    [{ operator: "1ACY2" }, "E0006", "E9003"],
    [{ vessel: "DEMO2" }, "E0009", "E9002"],
    [{ dischargePortSuffix: "1" }, "E0010", "E9002"],
  ])("those registered for %j get %s and %s", (changes, containerCode, billCode) => {
    port.listsEmpties([2], changes);
    port.lists(B3, [], changes);
    port.submits();
    expect(errors(2, B3)).toEqual([`${C2} ${containerCode}`, `${B3} ${billCode}`]);
  });

  test("those that are in the yard already", () => {
    port.submits();
    discharge([1, B2]);
    port.accepts("1ACYD", "CYB", cyb({ ...outsideContainer(3), bills: [] }));
    expect(errors(1, B2, 3)).toEqual([`${C1} E0011`, `${B2} E9004`, `${C3} E0011`]);
  });

  test("those under a notice, whose accidents are then not reported", () => {
    port.submits();
    for (const bill of [B1, B2]) port.accepts("1ACUS", "CDN01", placing("DNU", bill, { noticeSubject: "UNCLEAR" }));
    const reply = discharge([damaged(1), damaged(B2)]);
    expect(errorsIn(reply)).toEqual([`${C1} ${B1} E9010`, `${B2} E9010`]);
    expect(reply.all("SZZ1510")).toEqual([]);
  });
});

describe("accidents", () => {
  test("customs is told of each B/L in a container, of conventional cargo and of an empty container", () => {
    port.lists(B3, [1]);
    port.listsEmpties([2]);
    port.submits();
    const notices = discharge([1, B2, 2].map((unit) => damaged(unit))).all("SZZ1510", "1ACUS");
    const common = { vessel: "DEMO1", bondedArea: "1ACYD", carryInTime: "0930", accidentCodes: ["BROKN"] };
    expect(notices.map(({ items }) => items)).toMatchObject([
      { ...common, containerNumber: C1, billNumber: B1, goods: "COTTON TOWELS" },
      { ...common, containerNumber: C1, billNumber: B3 },
      { ...common, containerNumber: "", billNumber: B2 },
      { ...common, containerNumber: C2, billNumber: "" },
    ]);
    expect(port.dischargedBills()).toEqual([B1, B2, B3]);
  });

  test("Z cancels the transport that was to start", () => {
    port.submits();
    port.accepts("1ABRK", "OLC", olc({ startMoment: "I" }));
    const reply = discharge([damaged(1)]);
    expect(reply.sent).toEqual(["*SPKK 1ACYD", "SZZ1510 1ACUS", "SZZ1520 1ABRK", "SZZ1540 1ACYD"]);
    expect(reply.one("SZZ1520")).toMatchObject({ billNumber: B1, procedure: "OLC" });
  });

  test("M tells nobody and cancels nothing", () => {
    port.submits();
    port.accepts("1ABRK", "OLC", olc({ startMoment: "I" }));
    const reply = discharge([damaged(1, "M")]);
    expect([...reply.all("SZZ1510"), ...reply.all("SZZ1520")]).toEqual([]);
    expect(reply.sent).toContain("SAS0371 1ABRK");
  });
});
