import { describe, expect, test } from "vitest";
import { AWB, AWB2, airState, awbsOf, bin01, consignment, olt, tzc } from "../../support/messages/air.js";
import { FIRST_TRANSPORT } from "../../support/messages/transport.js";
import {
  BLANKET,
  exportFromSea,
  forReshipment,
  fromSea,
  imported,
  RESHIPMENT,
  SEA_TO_AIR,
  SPECIFIED,
  withBlanket,
} from "./airport.js";

const CHILD = "99900000011-01";
const BOTH = { awbs: awbsOf(AWB, AWB2) };
const TO_STORAGE = { destination: "1ATMP" };
const storageByPch = (applicant) => airState("STO", { ...tzc(AWB2), applicant });

describe.each(["OLT", "OLT01"])("%s", (procedure) => {
  const accepts = (centre, changes = {}) => centre.accepts("1ACON", procedure, olt(changes));
  const refuses = (centre, changes, slot) => centre.refuses("1ACON", procedure, olt(changes), slot);
  const refusesAwb = (centre, changes, code, position = 1) => refuses(centre, changes, `${code}-AWBN-000${position}`);

  test("only a specified carrier registers a specified transport", () => {
    imported().refuses("1ABRK", procedure, olt(SPECIFIED), "U9001-SPEC-0000");
  });

  test.each([
    [{ destination: "1AAWH" }, "R9101-DEST-0000"],
    [{ ...BLANKET, ...SPECIFIED }, "S9008-SPEC-0000"],
    [{ ...BLANKET, ...RESHIPMENT }, "S9008-BLKT-0000"],
    [{ awbs: awbsOf(AWB, AWB) }, "R9001-AWBN-0002"],
    [{ awbs: awbsOf(AWB, "UNKNOWN") }, "E9001-AWBN-0002"],
    [{ origin: "1AAIR" }, "E9006-AWBN-0001"],
    [TO_STORAGE, "E9011-AWBN-0001"],
    [RESHIPMENT, "E9021-AWBN-0001"],
    [SEA_TO_AIR, "E9033-AWBN-0001"],
    [{ blanketApproval: "UNKNOWN" }, "E9038-BLKT-0000"],
  ])("%j is refused with %s", (changes, slot) => {
    refuses(imported(), changes, slot);
  });

  test("twelve AWBs go in one message", () => {
    const centre = imported();
    const numbers = Array.from({ length: 12 }, (_, serial) => `AWB${serial}`);
    for (const number of numbers) centre.accepts("1AAWH", "PKG", consignment(number));
    expect(accepts(centre, { awbs: awbsOf(...numbers) }).outputs[1].items.awbs).toHaveLength(12);
  });

  test("an office that is not over the origin draws a warning", () => {
    expect(accepts(imported(), { customsOffice: "2A" }).warnings).toContain("W9002-OFFC-0000");
    expect(accepts(imported(), { customsOffice: "1A" }).warnings).not.toContain("W9002-OFFC-0000");
  });

  describe("import cargo", () => {
    test.each([
      ["ZAS", "ULD", "E9002"],
      ["ZAS", "DCL", "E9010"],
      ...["HDA", "SMA"].map((kind) => ["ZAS", kind, "E9015"]),
      ...["DSP", "DES", "LOS", "TRA", "SZC", "SZS", "MAN", "DEL"].map((kind) => ["PCH", kind, "E9016"]),
      ["ZAS", "PAI", "E9017"],
      ...["AST", "SST", "UNA"].map((kind) => ["ZAS", kind, "E9018"]),
      ["ZAS", "OVR", "E9020"],
    ])("%s %s gives %s until it is lifted", (marker, kind, code) => {
      const centre = imported();
      centre.accepts("1ACUS", marker, airState(kind));
      refusesAwb(centre, {}, code);
      centre.accepts("1ACUS", marker, airState(kind, { processType: "1" }));
      accepts(centre);
    });

    test("the children of a split go, and its parent does not", () => {
      const centre = imported();
      centre.accepts("1AAWH", "CHS", { awbNumber: AWB, children: [consignment(CHILD)] });
      refusesAwb(centre, {}, "E9003");
      accepts(centre, { awbs: awbsOf(CHILD) });
    });

    test("what is left of a split shipment goes only to a bonded area in the system", () => {
      const centre = imported();
      const children = [consignment(CHILD, { packages: "4" })];
      centre.accepts("1AAWH", "CHS", { awbNumber: AWB, splitShipment: "Y", children });
      refusesAwb(centre, { destination: "1AOUT" }, "E9004");
      expect(accepts(centre).outputs[1].items.awbs).toMatchObject([{ packages: "6", totalPackages: "10" }]);
    });

    test("after HPK the houses go, but neither the MAWB nor a house that is over", () => {
      const centre = imported();
      const houses = ["9", "10", "11"].map((count) => consignment(`H${count}`, { manifestedPackages: count }));
      centre.accepts("1AAWH", "HPK", { awbNumber: AWB, houses });
      refusesAwb(centre, {}, "E9005");
      refusesAwb(centre, { awbs: awbsOf("H9") }, "E9020");
      accepts(centre, { awbs: awbsOf("H10", "H11") });
    });

    test.each([BLANKET, SPECIFIED])("an accident stops %j until PCH confirms it, but no declaration", (changes) => {
      const centre = imported({ accident: "Z" });
      refusesAwb(centre, changes, "E9007");
      centre.accepts("1ACUS", "PCH", airState("ACC"));
      accepts(centre, changes);
      accepts(imported({ accident: "Z" }));
    });

    test("an accident stops only the part that has it, wherever that goes", () => {
      const centre = imported();
      centre.accepts("1AAIR", "PKG", consignment(AWB, { accident: "Z" }));
      refusesAwb(centre, { ...SPECIFIED, origin: "1AAIR" }, "E9007");
      accepts(centre, SPECIFIED);
      const { transportNumber } = centre.accepts("1ACON", "OLT01", olt({ origin: "1AAIR" })).items;
      centre.accepts("2AAWH", "BIN01", bin01(transportNumber));
      refusesAwb(centre, { ...SPECIFIED, origin: "2AAWH", destination: "1AAIR" }, "E9007");
      centre.accepts("1AAIR", "PKG", consignment());
      accepts(centre, { ...SPECIFIED, origin: "1AAIR" });
    });

    test("an accident passes to the children of the part that has it", () => {
      const centre = imported();
      centre.accepts("1AAIR", "PKG", consignment(AWB, { accident: "Z" }));
      centre.accepts("1AAIR", "CHS", { awbNumber: AWB, children: [consignment("HURT")] });
      centre.accepts("1AAWH", "CHS", { awbNumber: AWB, children: [consignment("SOUND")] });
      refusesAwb(centre, { ...SPECIFIED, origin: "1AAIR", awbs: awbsOf("HURT") }, "E9007");
      accepts(centre, { ...SPECIFIED, awbs: awbsOf("SOUND") });
    });

    test("an accident leaves a split shipment with the last package that CHS takes", () => {
      const centre = imported({ accident: "Z" });
      centre.accepts("1AAWH", "CHS", { awbNumber: AWB, splitShipment: "Y", children: [consignment("HURT")] });
      centre.accepts("1AAWH", "PKG", consignment());
      refusesAwb(centre, { ...SPECIFIED, awbs: awbsOf("HURT") }, "E9007");
      accepts(centre, SPECIFIED);
    });

    test("an accident does not pass to the houses of a part that comes after HPK", () => {
      const centre = imported({ accident: "Z" });
      const house = (awbNumber) => consignment(awbNumber, { manifestedPackages: "10" });
      centre.accepts("1AAWH", "HPK", { awbNumber: AWB, houses: [house("HURT")] });
      centre.accepts("1AAWH", "PKG", consignment());
      centre.accepts("1AAWH", "HPK", { awbNumber: AWB, houses: [house("SOUND")] });
      refusesAwb(centre, { ...SPECIFIED, awbs: awbsOf("HURT") }, "E9007");
      accepts(centre, { ...SPECIFIED, awbs: awbsOf("SOUND") });
    });

    test.each([BLANKET, SPECIFIED])("a hold stops %j, but no declaration", (changes) => {
      const centre = imported();
      centre.accepts("1ACUS", "PCH", airState("HLD"));
      refusesAwb(centre, changes, "E9016");
      accepts(centre);
    });

    test("only packages that are in no transport can be declared", () => {
      const centre = imported();
      centre.accepts("1ACON", "OLT01", olt());
      refusesAwb(centre, {}, "E9008");
      centre.accepts("1AAWH", "PKG", consignment(AWB, { packages: "3", weight: "0.7" }));
      const [awb] = accepts(centre).outputs[1].items.awbs;
      expect(awb).toMatchObject({ packages: "3", totalPackages: "13", weight: "121.2" });
    });

    test.each(["T", "C"])("cargo in transit (%s) is refused", (transit) => {
      refusesAwb(imported({ transit }), {}, "E9009");
    });

    test("storage permits must have come the same way, to the same applicant", () => {
      const centre = imported();
      centre.accepts("1ACON", "TZC", tzc());
      centre.accepts("1ACUS", "PCH", storageByPch("1ACON"));
      refusesAwb(centre, { ...BOTH, ...TO_STORAGE }, "E9012", 2);
      centre.accepts("1ABRK", "TZC", tzc(AWB2));
      refusesAwb(centre, { ...BOTH, ...TO_STORAGE }, "E9013", 2);
      centre.accepts("1ACON", "TZC", tzc(AWB2));
      accepts(centre, { ...BOTH, ...TO_STORAGE });
    });

    test("a permit from PCH serves until it is cancelled", () => {
      const centre = imported();
      const changes = { ...TO_STORAGE, awbs: awbsOf(AWB2) };
      centre.accepts("1ACUS", "PCH", storageByPch("1ACON"));
      centre.accepts("1ACUS", "PCH", { ...storageByPch("1ACON"), processType: "1" });
      refusesAwb(centre, changes, "E9011");
      centre.accepts("1ACUS", "PCH", storageByPch("1ACON"));
      accepts(centre, changes);
    });

    test("cargo leaves a storage place up to the last day of its permit", () => {
      const centre = imported();
      centre.accepts("1ACON", "TZC", tzc());
      centre.accepts("1ACON", "OLT01", olt(TO_STORAGE));
      centre.accepts("1ACON", "BIN01", bin01(FIRST_TRANSPORT));
      centre.setClock("2026-04-03T10:00");
      refusesAwb(centre, { origin: "1ATMP" }, "E9019");
      centre.accepts("1ACON", "TZC", tzc(AWB, { permitEnd: "20260403" }));
      accepts(centre, { origin: "1ATMP" });
    });

    test("cargo under a declaration S goes only to where it is to be cleared", () => {
      const centre = imported();
      centre.accepts("1ACUS", "ZAS", airState("DCS", { bondedArea: "1AAIR" }));
      refusesAwb(centre, {}, "E9014");
      accepts(centre, { destination: "1AAIR" });
    });
  });

  describe("cargo for re-shipment", () => {
    test.each([
      ["XOU", "E9024"],
      ["XHA", "E9025"],
      ["XSA", "E9025"],
      ["XHD", "E9026"],
      ["XMN", "E9029"],
      ["XCP", "E9030"],
      ["XLD", "E9031"],
      ["XUL", "E9032"],
    ])("ZAS %s gives %s until it is lifted", (kind, code) => {
      const centre = forReshipment();
      centre.accepts("1ACUS", "ZAS", airState(kind, { bondedArea: "1AAWH" }));
      refusesAwb(centre, RESHIPMENT, code);
      centre.accepts("1ACUS", "ZAS", airState(kind, { processType: "1" }));
      accepts(centre, RESHIPMENT);
    });

    test("a MAWB is refused", () => {
      refusesAwb(forReshipment({ master: "Y" }), RESHIPMENT, "E9022");
    });

    test("other export cargo of the AWB matters only at the origin", () => {
      const centre = forReshipment();
      centre.accepts("1AAIR", "BIL", consignment());
      accepts(centre, RESHIPMENT);
      centre.accepts("1AAWH", "BIL", consignment());
      refusesAwb(centre, RESHIPMENT, "E9023");
    });

    test("an accident stops even a declaration until it is confirmed", () => {
      const centre = forReshipment({ accident: "Z" });
      refusesAwb(centre, RESHIPMENT, "E9027");
      centre.accepts("1ACUS", "ZAS", airState("XAC"));
      accepts(centre, RESHIPMENT);
    });

    test("a hold stops only a specified transport", () => {
      const centre = forReshipment();
      centre.accepts("1ACUS", "ZAS", airState("XHL"));
      refusesAwb(centre, { ...RESHIPMENT, ...SPECIFIED }, "E9028");
      accepts(centre, RESHIPMENT);
    });

    test("it must lie at the origin, in no transport", () => {
      const centre = forReshipment();
      refusesAwb(centre, { ...RESHIPMENT, origin: "1AAIR" }, "E9006");
      centre.accepts("1ACON", "OLT01", olt(RESHIPMENT));
      refusesAwb(centre, RESHIPMENT, "E9008");
    });
  });

  describe("sea-to-air cargo", () => {
    test("it must be temporarily landed cargo that CHG has switched", () => {
      refusesAwb(forReshipment(), SEA_TO_AIR, "E9034");
      refusesAwb(exportFromSea(), SEA_TO_AIR, "E9035");
      accepts(fromSea(), SEA_TO_AIR);
    });

    test("it is declared once, from where it lies", () => {
      const centre = fromSea();
      refusesAwb(centre, { ...SEA_TO_AIR, origin: "1AAIR" }, "E9006");
      centre.accepts("1ACON", "OLT01", olt(SEA_TO_AIR));
      refusesAwb(centre, SEA_TO_AIR, "E9036");
      centre.accepts("2AAWH", "BIN01", bin01(FIRST_TRANSPORT));
      refusesAwb(centre, { ...SEA_TO_AIR, origin: "2AAWH", destination: "1AAIR" }, "E9036");
    });

    test("CHH must not have come first", () => {
      const centre = fromSea();
      centre.accepts("1ACYD", "CHH", { awbNumber: AWB });
      refusesAwb(centre, SEA_TO_AIR, "E9037");
    });
  });

  describe("a blanket approval", () => {
    test.each([
      [{ status: "applied" }, "E9039"],
      [{ status: "cancelled" }, "E9040"],
      [{ holder: "1ABRK" }, "E9041"],
      [{ origin: "1AAIR" }, "E9042"],
      [{ destination: "1AAIR" }, "E9042"],
      [{ from: "2026-04-02", until: "2026-04-30" }, "E9043"],
      [{ until: "2026-03-31" }, "E9043"],
    ])("with %j gives %s", (changes, code) => {
      refuses(imported({}, withBlanket(changes)), BLANKET, `${code}-BLKT-0000`);
    });

    test("serves on its first and last day", () => {
      accepts(imported({}, withBlanket({ from: "2026-04-01" })), BLANKET);
    });
  });
});
