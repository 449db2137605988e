import { describe, expect, test } from "vitest";
import { lift } from "../../support/messages/customs.js";
import { bie, boc, chu, cya, ecr, lot, van } from "../../support/messages/export.js";
import { declareExport } from "../../support/messages/export-clearance.js";
import { ccl, clr } from "../../support/messages/outside.js";
import { cargoOf, statesOf } from "../../support/messages/records.js";
import { detained, NUMBER, newCentre, permitted, recalledBif, registered, stored, whereIs } from "./lots.js";

const part = (packages, changes = {}) => ({ ...lot(), packages, ...changes });
const accident = { accidentFlag: "Z", accidentCodes: ["BROKN"] };
const loadLoose = (changes = {}) => clr([], { billNumbers: [NUMBER], ...changes });
const failureOf = (reply) => reply.one("SZZ1860").errors[0].resultCode.slice(0, 5);

const MESSAGES = {
  BIC: lot(),
  BID: lot(),
  BIE: bie(),
  BIF11: lot(),
  BIF: { ...ecr(), carriedIn: { packages: "100" } },
  BOC: boc(),
  CHU: chu(),
};

test.each(Object.entries(MESSAGES))("%s is for the keeper of an area", (procedure, items) => {
  const centre = newCentre();
  centre.refuses("9ZCYD", procedure, items, "U9001-0000-0000");
  centre.refuses("2AWHS", procedure, { ...items, bondedArea: "1AWHS" }, "U9002-AREA-0000");
});

test.each(["BIC", "BID", "BIF11", "BIF", "BOC", "CHU"])("%s needs export cargo", (procedure) => {
  newCentre().refuses("1AWHS", procedure, MESSAGES[procedure], `E9001-EKN -000${procedure === "CHU" ? 1 : 0}`);
});

test.each(["BIC", "BID", "BIE"])("%s takes no carry-in in the future", (procedure) => {
  newCentre().refuses("1AWHS", procedure, { ...MESSAGES[procedure], carryInDate: "20260402" }, "S9101-DTM -0000");
});

describe("BIC", () => {
  test("counts packages in, in several areas, up to the total", () => {
    const centre = registered([1], { plannedAreas: ["1AWHS"] });
    const warningsOf = (user, items) => centre.accepts(user, "BIC", items).warnings;
    expect(warningsOf("1AWHS", part("030", { grossWeight: "300" }))).toEqual(["W9002-PCS -0000"]);
    expect(warningsOf("1ABRK", part("10", { grossWeight: "100.5", bondedArea: "1AWHS" }))).toEqual(["W9002-PCS -0000"]);
    centre.refuses("2AWHS", "BIC", part("61"), "E9003-PCS -0000");
    centre.refuses("1AWHS", "VAN", van(), "E9010-EKN -0001");
    expect(centre.accepts("2AWHS", "BIC", lot()).warnings).toEqual(["W9001-AREA-0000"]);
    centre.refuses("2AWHS", "BIC", lot(), "E9002-EKN -0000");
    expect(recalledBif(centre).carriedIn).toMatchObject({ packages: "40", grossWeight: "400.5" });
    expect(recalledBif(centre, {}, "2AWHS").carriedIn).toMatchObject({ packages: "60", grossWeight: "599.5" });
  });

  test("keeps the moment that it is told", () => {
    const centre = registered();
    centre.accepts("1AWHS", "BIC", { ...lot(), carryInDate: "20260331", carryInTime: "1645" });
    expect(cargoOf(centre, NUMBER)).toMatchObject({ carryInDate: "20260331", carryInTime: "1645" });
  });

  test("tells customs of an accident, which stops the vanning", () => {
    const centre = registered();
    const notice = centre.accepts("1AWHS", "BIC", { ...lot(), ...accident }).one("SZZ1510", "1ACUS");
    expect(notice).toMatchObject({ billNumber: NUMBER, arrivedPackages: "100", accidentFlag: "Z" });
    centre.refuses("1AWHS", "VAN", van(), "E9012-EKN -0001");
  });

  test("leaves vanned cargo to CYA", () => {
    const centre = registered();
    centre.accepts("1ASHP", "VAN", van({ bondedArea: "1AOUT" }));
    centre.refuses("1AWHS", "BIC", lot(), "E9004-EKN -0000");
  });

  test("a lot in two areas is vanned at each, and is in the yard with the last container", () => {
    const centre = registered();
    centre.accepts("1AWHS", "BIC", part("40"));
    centre.accepts("2AWHS", "BIC", lot());
    centre.accepts("1AWHS", "VAN", van());
    centre.accepts("1ACYD", "CYA", cya(1));
    expect(whereIs(centre)).toBe("BND 2AWHS");
    const loading = clr([{ containerNumber: cya(1).containerNumber, emptyOrFull: "5", containerSize: "42" }]);
    expect(failureOf(centre.accepts("1ACYD", "CLR", loading))).toBe("E9020");
    centre.accepts("2AWHS", "VAN", van({ bondedArea: "2AWHS", containerNumber: cya(2).containerNumber }));
    expect(whereIs(centre)).toBe("NON");
    centre.accepts("1ACYD", "CYA", cya(2));
    expect(whereIs(centre)).toBe("BND 1ACYD");
  });

  test("part of a lot is not loaded", () => {
    const centre = registered();
    centre.accepts("1ACYD", "BIC", part("99"));
    expect(failureOf(centre.accepts("1ACYD", "CLR", loadLoose()))).toBe("E9020");
  });
});

describe("BIF", () => {
  const counts = (total, carriedIn) => ({ packages: total, carriedIn: { packages: carriedIn } });

  test("sends back what BIF11 gives, and changes nothing by it", () => {
    const centre = stored([1], { vessel: "DEMO2", exporterName: "DEMO EXPORTS", declarant: "1ABRK" });
    const before = centre.businessData();
    expect(centre.accepts("1AWHS", "BIF", recalledBif(centre)).items.pending).toBe("");
    expect(centre.businessData()).toEqual(before);
  });

  test("keeps the total and the carried-in count apart", () => {
    const centre = stored();
    centre.refuses("1AWHS", "BIF", recalledBif(centre, counts("98", "100")), "E9008-PCS -0000");
    centre.accepts("1AWHS", "BIF", recalledBif(centre, counts("100", "98")));
    centre.refuses("1AWHS", "VAN", van(), "E9010-EKN -0001");
    centre.accepts("1AWHS", "BIF", recalledBif(centre, counts("98", "98")));
    expect(cargoOf(centre, NUMBER).packages).toBe("98");
    centre.accepts("1AWHS", "VAN", van());
  });

  test("cancels a carry-in with a count of 0", () => {
    const centre = stored();
    centre.accepts("1AWHS", "BIF", recalledBif(centre, counts("100", "0")));
    expect(whereIs(centre)).toBe("NON");
    centre.refuses("1AWHS", "BIF11", lot(), "E9002-EKN -0000");
    centre.accepts("2AWHS", "BIC", lot());
  });

  test("reaches G02", () => {
    const centre = stored([1], {}, newCentre({ subscribed: true }));
    centre.accepts("1AWHS", "BIF", recalledBif(centre, { ...counts("98", "98"), carryInTime: "0815" }));
    const { rows } = centre.setClock("2026-04-02T00:00").one("SZZ7510", "1AWHS");
    expect(rows).toMatchObject([{ direction: "I", packages: "98", movementTime: "0815" }]);
  });

  test("holds a new count of permitted cargo until customs releases it", () => {
    const centre = permitted();
    centre.refuses("1AWHS", "BIF", recalledBif(centre, counts("100", "0")), "E9009-INPC-0000");
    const reply = centre.accepts("1AWHS", "BIF", recalledBif(centre, counts("98", "98")));
    expect([reply.items.pending, reply.warnings]).toEqual(["P", ["W9001-PCS -0000"]]);
    expect(reply.one("SZZ4490", "1ACUS")).toMatchObject({ billNumber: NUMBER, procedure: "BIF", packages: "98" });
    expect(centre.accepts("1ACUS", "ZCP", lift(NUMBER)).one("SAL0240", "1AWHS").billNumber).toBe(NUMBER);
    centre.accepts("1AWHS", "BOC", boc());
  });

  test("lets the yard correct a lot in containers, both counts alike", () => {
    const centre = stored();
    centre.accepts("1AWHS", "VAN", van());
    centre.accepts("1ACYD", "CYA", cya());
    centre.refuses("1ACYD", "BIF", recalledBif(centre, counts("98", "100"), "1ACYD"), "E9010-INPC-0000");
    centre.accepts("1ACYD", "BIF", recalledBif(centre, counts("102", "102"), "1ACYD"));
    expect([whereIs(centre), cargoOf(centre, NUMBER).packages]).toEqual(["BND 1ACYD", "102"]);
    expect(centre.accepts("1ACYD", "BIF11", lot()).items.carriedIn.packages).toBe("102");
  });

  test("checks its items", () => {
    const centre = stored();
    centre.refuses("1AWHS", "BIF", recalledBif(centre, { loadingPort: "KRPUS" }), "S9101-LPR -0000");
    centre.refuses("1AWHS", "BIF", recalledBif(centre, { carryInDate: "20260402" }), "S9102-DTM -0000");
    centre.refuses("2AWHS", "BIF", recalledBif(centre, { bondedArea: "" }), "E9002-EKN -0000");
  });

  test.each(detained("E9004", "E9006", "E9005", "E9003", "E9007"))("and BIF11 refuse for %s", (_, code, detain) => {
    const centre = stored();
    const items = recalledBif(centre);
    detain(centre);
    centre.refuses("1AWHS", "BIF", items, `${code}-EKN -0000`);
    centre.refuses("1AWHS", "BIF11", lot(), `${code}-EKN -0000`);
  });
});

describe("CHU", () => {
  test("ends the lots, and numbers the new one after the first", () => {
    const centre = stored([1, 2], { vessel: "DEMO2" });
    const reply = centre.accepts("1ABRK", "CHU", chu({ bondedArea: "1AWHS", lots: [lot(2), lot(1)] }));
    expect([reply.items.exportNumber, reply.warnings]).toEqual(["EXP0002A", []]);
    expect(reply.one("SZZ6660", "1AWHS")).toMatchObject({ packages: "10", lots: [lot(2), lot(1)] });
    expect([NUMBER, "EXP0002", "EXP0002A"].map((number) => whereIs(centre, number).slice(0, 3))).toEqual([
      "END",
      "END",
      "BND",
    ]);
    expect(statesOf(centre, NUMBER)).toEqual(["MERGE PARENT"]);
    expect(recalledBif(centre, {}, "1AWHS", "EXP0002A")).toMatchObject({ vessel: "DEMO2", hsCode: "630260" });
    centre.refuses("1AWHS", "VAN", van(), "E9001-EKN -0001");
    centre.accepts("1AWHS", "VAN", van({ cargo: [{ exportNumber: "EXP0002A" }] }));
  });

  test("is undone by SHC, until the new lot has moved", () => {
    const centre = stored([1, 2]);
    const merge = () => ({ handlingNumber: centre.accepts("1AWHS", "CHU", chu()).items.handlingNumber });
    centre.accepts("1AWHS", "SHC", merge());
    expect([whereIs(centre), whereIs(centre, "EXP0002"), statesOf(centre, NUMBER)]).toEqual([
      "BND 1AWHS",
      "BND 1AWHS",
      [],
    ]);
    const handling = merge();
    centre.accepts("1AWHS", "VAN", van({ cargo: [{ exportNumber: "EXP0001A" }] }));
    centre.refuses("1AWHS", "SHC", handling, "E9009-HNDL-0000");
  });

  test("warns of a weight that is not the sum", () => {
    expect(stored([1, 2]).accepts("1AWHS", "CHU", chu({ grossWeight: "1999" })).warnings).toEqual(["W9001-GWT -0000"]);
  });

  test("takes undeclared lots of one kind that lie here whole", () => {
    const centre = stored([3], { reshipment: "R" }, registered([4], {}, stored([1, 2])));
    centre.accepts("1AWHS", "BIC", { ...lot(4), packages: "1" });
    centre.refuses("1AWHS", "CHU", chu({ endDate: "20260331" }), "R9101-ENDD-0000");
    centre.refuses("1AWHS", "CHU", chu({ lots: [lot(1), lot(4)] }), "E9002-EKN -0002");
    centre.refuses("1AWHS", "CHU", chu({ lots: [lot(1), lot(3)] }), "E9005-EKN -0002");
    declareExport(centre, lot(2));
    centre.refuses("1AWHS", "CHU", chu(), "E9003-EKN -0002");
  });

  test("needs room for a suffix", () => {
    const long = { exportNumber: "X".repeat(35) };
    const centre = registered([2], long, stored());
    centre.accepts("1AWHS", "BIC", long);
    centre.refuses("1AWHS", "CHU", chu({ lots: [long, lot()] }), "E9011-0000-0000");
  });

  test.each(detained("E9006", "E9007", "E9008", "E9009", "E9010"))("refuses for %s", (_, code, detain) => {
    const centre = stored([1, 2]);
    detain(centre);
    centre.refuses("1AWHS", "CHU", chu(), `${code}-EKN -0001`);
  });
});

describe("permitted cargo", () => {
  test("comes from outside with BIE, which BIX cancels or renumbers", () => {
    const centre = permitted();
    expect([whereIs(centre), statesOf(centre, NUMBER)]).toEqual(["BND 1AWHS", ["EXPORT PERMIT"]]);
    centre.refuses("1AWHS", "BIE", bie(), "E9001-EKN -0000");
    centre.refuses("1AWHS", "BIE", bie({ ...lot(2), loadingPort: "KRPUS" }), "S9102-LPR -0000");
    expect(centre.accepts("1AWHS", "BIE", bie({ exportNumber: "" })).items.exportNumber).toBe("62000000010");
    centre.accepts("1AWHS", "BIX", { billNumber: NUMBER, reason: "MIS", newBillNumber: "EXP0009" });
    expect(statesOf(centre, "EXP0009")).toContain("EXPORT PERMIT");
  });

  test("moves with BOC and BID, and ICG shows the number of the carry-out", () => {
    const centre = permitted();
    const reply = centre.accepts("1AWHS", "BOC", boc());
    const { carryOutNumber } = reply.items;
    expect(reply.one("SZZ6670", "1ACYD")).toMatchObject({
      carryOutNumber,
      permitNumber: "PAPER000003",
      packages: "100",
    });
    expect(cargoOf(centre, NUMBER, "TRN").movements).toMatchObject([
      { transportNumber: carryOutNumber, origin: "1AWHS" },
    ]);
    centre.refuses("1AWHS", "BOC", boc(), "E9002-EKN -0000");
    centre.refuses("1ACYD", "BIC", lot(), "E9002-EKN -0000");
    centre.refuses("1ACY2", "BID", lot(), "E9002-EKN -0000");
    const arrival = centre.accepts("1ACYD", "BID", { ...lot(), ...accident });
    expect([arrival.items.packages, arrival.one("SZZ1510").bondedArea, whereIs(centre)]).toEqual([
      "100",
      "1ACYD",
      "BND 1ACYD",
    ]);
    centre.refuses("1AWHS", "BOC", boc({ processType: "1" }), "E9004-EKN -0000");
  });

  test("is back after a cancelled BOC", () => {
    const centre = permitted();
    centre.accepts("1AWHS", "BOC", boc());
    expect(centre.accepts("1AWHS", "BOC", { processType: "1", ...lot() }).one("SZZ6670", "1ACYD").processType).toBe(
      "1",
    );
    expect([whereIs(centre), cargoOf(centre, NUMBER, "TRN").movements]).toEqual(["BND 1AWHS", []]);
  });

  test("is loaded once from the ship's side, where CLD leaves it", () => {
    const centre = permitted();
    centre.accepts("1AWHS", "BOC", boc({ destination: "JPTYO" }));
    const load = () => centre.accepts("1ACAR", "CLR", loadLoose({ loadingType: "C" }));
    const { loadingListNumber } = load().items;
    expect(failureOf(load())).toBe("E9005");
    centre.refuses("1AWHS", "BOC", { processType: "1", ...lot() }, "E9004-EKN -0000");
    centre.refuses("1AWHS", "BID", lot(), "E9002-EKN -0000");
    centre.accepts("1ACAR", "CLD", { loadingListNumber });
    expect(cargoOf(centre, NUMBER, "TRN").movements).toHaveLength(1);
    load();
    centre.accepts("1ACAR", "CCL", ccl());
    expect(whereIs(centre)).toBe("END");
  });

  test("BOC needs a permit, another place and a moment that has come", () => {
    stored().refuses("1AWHS", "BOC", boc(), "E9003-EKN -0000");
    for (const destination of ["1AWHS", "KRPUS"])
      permitted().refuses("1AWHS", "BOC", boc({ destination }), "S9101-DEST-0000");
    permitted().refuses("1AWHS", "BOC", boc({ carryOutTime: "1001" }), "S9102-DTM -0000");
  });

  test.each(detained("E9005", "E9006", "E9007", "E9008", "E9009"))("BOC refuses for %s", (_, code, detain) => {
    const centre = permitted();
    detain(centre);
    centre.refuses("1AWHS", "BOC", boc(), `${code}-EKN -0000`);
  });
});
