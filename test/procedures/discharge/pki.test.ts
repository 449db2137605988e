import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, B3, C1, C2, C3, Port } from "../../support/discharge-steps.js";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { lifting, placing } from "../../support/messages/advance-notices.js";
import { declareImport, place, placeKind } from "../../support/messages/customs.js";
import { errorsIn, pki, pkk } from "../../support/messages/discharge.js";
import { olc } from "../../support/messages/transport.js";

let port = new Port();
const discharge = (changes = {}, user = "1ACYD") => port.accepts(user, "PKI", pki(changes));
const refuses = (changes, slot, user = "1ACYD") => port.refuses(user, "PKI", pki(changes), slot);
const notice = (noticeCode, billNumber) =>
  port.accepts("1ACUS", "CDN01", placing(noticeCode, billNumber, { noticeSubject: "GOODS UNCLEAR" }));
const listsSecondCarrier = (changes = {}) => port.lists("SMPL0001", [9], { carrier: "SMPL", ...changes });

beforeEach(() => {
  port = new Port();
});

describe("the message", () => {
  beforeEach(() => {
    port.lists(B1, [1]);
  });

  test("4(1) only the yard that the manifest names sends it", () => {
    port.submits();
    refuses({}, "A0012-0000-0000", "1ACAR");
    refuses({}, "U9001-SEN -0000", "1ACY2");
  });

  test("7(2) the cargo of operator 99999 is no yard's", () => {
    listsSecondCarrier({ operator: "99999" });
    port.submits({ carrier: "SMPL" });
    refuses({ carrier: "SMPL" }, "U9001-SEN -0000");
  });

  test("the yard needs a bonded area", () => {
    port = new Port({ registry: { users: { "1ACY3": { role: "yard", password: "DEMOPASS" } } } });
    port.lists(B1, [1], { operator: "1ACY3" });
    port.submits();
    refuses({}, "U9002-0000-0000", "1ACY3");
  });

  test.each([{ endDate: "20260331" }, { endTime: "0759" }])("the discharge cannot end early: %j", (changes) => {
    refuses(changes, "R9101-EDT -0000");
  });

  test.each([{ vessel: "DEMO2" }, { dischargePortSuffix: "1" }, { carrier: "SMPL" }])(
    "4(3)① there is no manifest for %j",
    (changes) => {
      refuses(changes, "E9001-SEN -0000");
    },
  );

  test("4(3)② every manifest that it covers has been submitted", () => {
    refuses({}, "E9002-SEN -0000");
    port.submits();
    listsSecondCarrier();
    refuses({ carrier: "" }, "E9002-SEN -0000");
  });

  test("4(3)③ it is not sent again once the discharge is finished", () => {
    port.submits();
    discharge();
    refuses({}, "E9003-SEN -0000");
  });

  test.each([
    ["20260326", []],
    ["20260325", ["W9002-SDT -0000"]],
    ["20260408", ["W9002-SDT -0000"]],
  ])("5(18) a start on %s gets %j beside the warning of internal processing", (day, warnings) => {
    port.submits();
    const reply = discharge({ startDate: day, endDate: day, endTime: "" });
    expect(reply.warnings).toEqual(["W9001-0000-0000", ...warnings]);
  });
});

describe("what is discharged", () => {
  test("the yard's full and empty containers and conventional cargo, and nobody else's", () => {
    port.lists(B1, [1, 2]);
    port.lists(B2, []);
    port.listsEmpties([3]);
    port.lists(B3, [4], { operator: "1ACY2" });
    port.submits();
    const reply = discharge();
    expect(reply.sent).toEqual(["*SPKI 1ACYD", "SZZ1530 1ACYD", "SZZ1530 1ACUS", "SZZ1540 1ACYD"]);
    expect(reply.one("SZZ1530", "1ACUS")).toMatchObject({
      vesselName: "DEMO MARU",
      operator: "1ACYD",
      endTime: "0930",
      carriers: [
        { carrier: "DEMO", billCount: "2", containerCount: "3", dischargedBills: "2", dischargedContainers: "3" },
      ],
    });
    expect(errorsIn(reply)).toEqual([]);
    expect(port.dischargedBills()).toEqual([B1, B2]);
    expect(discharge({}, "1ACY2").one("SZZ1530", "1ACY2").carriers).toMatchObject([{ dischargedBills: "1" }]);
  });

  test("5(7) the discharge is finished with the yard's last carrier, and until then PKI may be repeated", () => {
    port.lists(B1, [1]);
    listsSecondCarrier();
    port.submits();
    port.submits({ carrier: "SMPL" });
    notice("HLD", B1);
    expect(discharge().all("SZZ1530")).toEqual([]);
    expect(port.dischargedBills({ carrier: "SMPL" })).toEqual([]);
    port.accepts("1ACUS", "CDN01", lifting("HLD"));
    expect(discharge().all("SZZ1530")).toEqual([]);
    expect(discharge({ carrier: "SMPL" }).one("SZZ1530", "1ACYD").carriers).toMatchObject([
      { carrier: "DEMO", dischargedBills: "1" },
      { carrier: "SMPL", dischargedBills: "1" },
    ]);
  });

  test("5(2) and (3) pass over what PKK has discharged, and PKI is still needed", () => {
    port.lists(B1, [1], { specialCargo: "DGR" });
    port.lists(B2, [], { specialCargo: "DGR" });
    port.submits();
    expect(port.accepts("1ACYD", "PKK", pkk([1, B2])).all("SZZ1530")).toEqual([]);
    const reply = discharge();
    expect(reply.sent).toEqual(["*SPKI 1ACYD", "SZZ1530 1ACYD", "SZZ1530 1ACUS", "SZZ1540 1ACYD"]);
    expect(errorsIn(reply)).toEqual([]);
  });

  test("customs is told once of each B/L of dangerous cargo", () => {
    port.lists(B1, [1, 2], { specialCargo: "DGR" });
    port.lists(B2, [2], { specialCargo: "FRZ" });
    port.submits();
    expect(discharge().one("SZZ1500", "1ACUS")).toMatchObject({
      billNumber: B1,
      bondedArea: "1ACYD",
      carryInDate: "20260401",
      carryInTime: "0930",
    });
  });

  test("5(11) a transport under a blanket approval starts from the manifest", () => {
    port.lists(B1, [1], { blanketApproval: "BLANKET0001" });
    port.submits();
    expect(discharge().sent).toContain("SAS0431 1ACAR");
  });

  test("5(15) and (16) the import declaration and the quarantine application start", () => {
    port.lists(B1, [1]);
    port.submits();
    declareImport(port, "I");
    port.accepts("1ABRK", "ZAQ", place());
    expect(discharge().sent).toEqual(expect.arrayContaining(["SZZ2000 1ABRK", "SZZ2010 1ABRK"]));
  });

  test("5(10) and (14) a B/L comes in, and its transport starts, with the last of its containers", () => {
    port.lists(B1, [1, 2]);
    port.submits();
    port.accepts("1ABRK", "OLC", olc({ startMoment: "I" }));
    const toBroker = (reply) => reply.outputs.filter(({ to }) => to === "1ABRK");
    expect(toBroker(port.accepts("1ACYD", "PKK", pkk([2])))).toEqual([]);
    expect(port.dischargedBills()).toEqual([]);
    expect(toBroker(discharge()).map(({ code }) => code)).toContain("SAS0371");
    expect(port.dischargedBills()).toEqual([B1]);
  });
});

describe("units that fail", () => {
  test.each([
    [{ vessel: "DEMO2", operator: "1ACY2" }, "E0006"],
    [{ vessel: "DEMO2" }, "E0009"],
    [{ dischargePortSuffix: "1" }, "E0010"],
  ])("4(4)④ a container since registered for %j gets %s, and keeps its B/L at sea", (changes, code) => {
    port.lists(B1, [1, 2]);
    port.lists(B2, [3]);
    port.submits();
    port.loses(1);
    port.listsEmpties([1], changes);
    const reply = discharge();
    expect(reply.one("SZZ1540").errors).toEqual([
      { containerNumber: C1, billNumber: "", resultCode: `${code}-0000-0000` },
    ]);
    expect(reply.all("SZZ1530")).toEqual([]);
    expect(port.dischargedBills()).toEqual([B2]);
  });

  test("4(4)① a container whose record has ended", () => {
    port.listsEmpties([1]);
    port.submits();
    port.loses(1);
    expect(errorsIn(discharge())).toEqual([`${C1} E9004`]);
  });

  test("a container that is registered for export gets E0008", () => {
    port.listsEmpties([1]);
    port.submits();
    port.accepts("1ACUS", "ZST", placeKind("EXC", 1));
    expect(errorsIn(discharge())).toEqual([`${C1} E0008`]);
    expect(errorsIn(port.accepts("1ACYD", "PKK", pkk([1])))).toEqual([`${C1} E0008`]);
  });

  test("4(6)③ cargo that is to be cleared on board stays there", () => {
    port.lists(B1, []);
    port.submits();
    port.accepts("1ACUS", "ZST", placeKind("SHP"));
    expect(errorsIn(discharge())).toEqual([`${B1} E9009`]);
    expect(errorsIn(port.accepts("1ACYD", "PKK", pkk([B1])))).toEqual([`${B1} E9009`]);
  });

  test("4(6)⑥ a notice stops conventional cargo, and every container of a B/L with all else in them", () => {
    port.lists(B1, [1]);
    port.lists(B2, [1, 2], { specialCargo: "DGR" });
    port.lists(B3, []);
    port.listsEmpties([3]);
    port.submits();
    notice("DNU", B2);
    notice("HLD", B3);
    const reply = discharge();
    expect(errorsIn(reply)).toEqual([`${C1} ${B2} E9010`, `${C2} ${B2} E9010`, `${B3} E9010`]);
    expect(reply.all("SZZ1500")).toEqual([]);
    expect(port.dischargedBills()).toEqual([]);
    expect(errorsIn(port.accepts("1ACYD", "PKK", pkk([3])))).toEqual([`${C3} E0011`]);
  });

  test("4(6)⑥ so does DNU on a house", () => {
    port.accepts("1ACAR", "AMR", amr());
    port.accepts("1ANVO", "AHR", ahr());
    port.lists(B1, [1]);
    port.submits();
    notice("DNU", "DEMH0001");
    expect(errorsIn(discharge())).toEqual([`${C1} ${B1} E9010`]);
  });
});
