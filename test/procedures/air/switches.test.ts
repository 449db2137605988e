import { describe, expect, test } from "vitest";
import { AWB, AWB2, airState, awbsOf, bin01, consignment, olt } from "../../support/messages/air.js";
import { placeKind } from "../../support/messages/customs.js";
import { FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";
import { chg, FIREWORKS, fromSea, lyingAt, RESHIPMENT, SEA_TO_AIR } from "./airport.js";

const BILL = { billNumber: "DEMO0001" };
const CANCEL = { ...BILL, processType: "1" };
const LEAVING = { awbNumber: AWB };
const AS_RESHIPMENT = consignment(AWB, { reshipment: "Y" });

/** AWB has left the yard for 2AAWH. */
function onTheWay() {
  const centre = fromSea();
  centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
  expect(centre.accepts("1ACYD", "CHH", LEAVING).items.slipNumber).toBe("0000001");
  return centre;
}

describe("CHG11", () => {
  test("gives the sea cargo in the air's items, and then the switch", () => {
    const centre = inYard([{ ...LANDED, grossWeight: "1.25", weightUnit: "TNE" }]);
    const recall = () => centre.accepts("1ABRK", "CHG11", BILL);
    expect(recall().results).toEqual(["00000-0000-0000", "W9001-0000-0000"]);
    const cargo = { ...BILL, packages: "100", weight: "1250.0", goods: "COTTON TOWELS", processType: "9" };
    expect(recall().one("AZZ0210")).toMatchObject(cargo);
    centre.accepts("1ABRK", "CHG", chg());
    expect(recall().one("AZZ0210")).toEqual(chg({ processType: "5" }));
  });

  test("refuses what CHG would", () => {
    inYard().refuses("1ABRK", "CHG11", BILL, "E9002-BLN -0000");
    atSea([LANDED]).refuses("1ABRK", "CHG11", BILL, "E9003-BLN -0000");
    const centre = inYard([LANDED]);
    centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK" }));
    centre.refuses("1ABRK", "CHG11", BILL, "E9006-BLN -0000");
  });
});

test("a correction replaces the AWB, and a cancellation gives the cargo back to the sea", () => {
  const centre = fromSea();
  centre.accepts("1ABRK", "CHG", chg({ processType: "5", awbNumber: AWB2, packages: "7" }));
  centre.refuses("1ABRK", "OLT", olt(SEA_TO_AIR), "E9033-AWBN-0001");
  expect(lyingAt(centre, "1ACYD", AWB2, { transportKind: "T" })).toMatchObject({ packages: "7", totalPackages: "7" });
  expect(centre.accepts("1ABRK", "CHG", CANCEL).items.awbNumber).toBe(AWB2);
  centre.refuses("1ABRK", "CHG", CANCEL, "E9008-BLN -0000");
  centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK" }));
});

describe.each([
  ["CHG", CANCEL],
  ["CHG11", BILL],
])("%s", (procedure, items) => {
  test("serves only the switch's sender, and only while nothing rests on the AWB", () => {
    const centre = fromSea();
    centre.refuses("1AFWD", procedure, items, "U9001-BLN -0000");
    centre.accepts("1ACUS", "ZAS", airState("XHL"));
    centre.refuses("1ABRK", procedure, items, "E9010-BLN -0000");
    centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
    centre.refuses("1ABRK", procedure, items, "E9009-BLN -0000");
  });

  test("finds nothing after CHH", () => {
    onTheWay().refuses("1ABRK", procedure, items, "E9001-BLN -0000");
  });

  test("does not take cargo that has been destroyed", () => {
    const centre = inYard([LANDED]);
    centre.accepts("1ACUS", "PSH", placeKind("DES"));
    centre.refuses("1ABRK", procedure, procedure === "CHG" ? chg() : BILL, "E9007-BLN -0000");
  });
});

test.each([
  ["ZHD", { processType: "9", ...BILL }, "E9002"],
  ["ZCP", { processType: "9", ...BILL }, "E9004"],
  ["ZMH", { processType: "9", ...BILL }, "E9005"],
  ["PSH", placeKind("SZS"), "E9006"],
])("after customs's %s, CHH does not let the cargo go", (procedure, items, code) => {
  const centre = fromSea();
  centre.accepts("1ACUS", procedure, items);
  centre.refuses("1ACYD", "CHH", LEAVING, `${code}-AWBN-0000`);
});

test("CHH waits for customs to confirm an accident", () => {
  const centre = fromSea();
  centre.accepts("1ACYD", "CCX", { ...BILL, accidentFlag: "Z", accidentCodes: ["BROKN"] });
  centre.refuses("1ACYD", "CHH", LEAVING, "E9003-AWBN-0000");
  centre.accepts("1ACUS", "DMC", BILL);
  centre.accepts("1ACYD", "CHH", LEAVING);
});

test("CHH waits for the approval", () => {
  const centre = fromSea(FIREWORKS);
  centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
  centre.refuses("1ACYD", "CHH", LEAVING, "E9007-AWBN-0000");
  centre.accepts("1ACUS", "CET", { transportNumber: FIRST_TRANSPORT });
  centre.accepts("1ACYD", "CHH", LEAVING);
});

test("BIN01 ahead of CHH ends the sea record too", () => {
  const centre = fromSea();
  centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
  centre.accepts("2AAWH", "BIN01", bin01(FIRST_TRANSPORT));
  centre.refuses("1ABRK", "CHG11", BILL, "E9001-BLN -0000");
});

describe.each([
  ["BIL", AS_RESHIPMENT, "E9002-AWBN-0000"],
  ["BIL01", { awbs: awbsOf(AWB) }, "E9006-AWB -0001"],
  ["BIN01", bin01(FIRST_TRANSPORT), "E9003-OLT -0000"],
])("the carry-in by %s", (procedure, items, tooEarly) => {
  test("does not take cargo that is held on the sea side", () => {
    const centre = fromSea();
    centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
    centre.accepts("1ACUS", "ZHD", { processType: "9", ...BILL });
    centre.refuses("2AAWH", procedure, items, tooEarly);
  });

  test("ends the transport, and no later BIL adds to the packages", () => {
    const centre = onTheWay();
    centre.accepts("2AAWH", procedure, items);
    centre.refuses("2AAWH", "BIN01", bin01(FIRST_TRANSPORT), "E9002-OLT -0000");
    centre.refuses("1AAWH", "BIL", AS_RESHIPMENT, "E9004-AWBN-0000");
    centre.accepts("2AAWH", "BIL", AS_RESHIPMENT);
    const whole = { packages: "10", totalPackages: "10", weight: "120.5" };
    expect(lyingAt(centre, "2AAWH", AWB, RESHIPMENT)).toMatchObject(whole);
  });
});

test("only the destination carries in, by the LDR number if it likes", () => {
  const centre = onTheWay();
  centre.refuses("1AAWH", "BIL", AS_RESHIPMENT, "E9003-AWBN-0000");
  expect(centre.accepts("2AAWH", "BIL01", { slipNumber: "0000001" }).one("AZZ0200", "1ABRK").awbs).toEqual([
    consignment(),
  ]);
});

test("BIN01 brings the rest of a transport of which BIL has brought one AWB", () => {
  const centre = inYard([LANDED, { ...LANDED, ...SECOND }]);
  centre.accepts("1ABRK", "CHG", chg());
  centre.accepts("1ABRK", "CHG", chg({ billNumber: "DEMO0002", awbNumber: AWB2 }));
  centre.accepts("1ABRK", "OLT01", olt({ ...SEA_TO_AIR, awbs: awbsOf(AWB, AWB2) }));
  centre.accepts("1ACYD", "CHH", LEAVING);
  centre.accepts("2AAWH", "BIL", AS_RESHIPMENT);
  centre.accepts("1ACYD", "CHH", { awbNumber: AWB2 });
  centre.accepts("2AAWH", "BIN01", bin01(FIRST_TRANSPORT));
  expect(lyingAt(centre, "2AAWH", AWB, RESHIPMENT).packages).toBe("10");
});
