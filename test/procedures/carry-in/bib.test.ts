import { describe, expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { declareImport, declareImportEarly } from "../../support/messages/customs.js";
import { nvc01, unlinked } from "../../support/messages/houses.js";
import { bib, cargoOf, statesOf, statusOf } from "../../support/messages/records.js";
import { chj } from "../../support/messages/split.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const boatNotes = (count) => Array.from({ length: count }, (_, index) => `NOTE${index}`);

test("carries cargo in under 30 approvals", () => {
  const centre = new TestCentre();
  const approvals = boatNotes(30);
  const reply = centre.accepts("1AWHS", "BIB", bib({ approvals, vessel: "9999", vesselName: "STRANGER" }));
  expect(reply.sent).toEqual(["*SBIB 1AWHS"]);
  const stored = { status: "BND", bondedArea: "1AWHS", carryInDate: "20260401", carryInTime: "0930", approvals };
  expect(cargoOf(centre)).toMatchObject({ ...stored, vesselName: "STRANGER" });
  expect(cargoOf(centre, "DEMO0001", "BND")).toMatchObject(stored);
});

test("a proxy names the bonded area", () => {
  const centre = new TestCentre();
  centre.refuses("1ABRK", "BIB", bib(), "U9001-0000-0000");
  centre.refuses("1ABRK", "BIB", bib({ bondedArea: "2AWHS" }), "U9002-AREA-0000");
  centre.accepts("1ABRK", "BIB", bib({ bondedArea: "1AWHS" }));
  expect(cargoOf(centre).bondedArea).toBe("1AWHS");
});

test.each([
  [{ carrier: "DEMH" }, "S9101-SCA -0000"],
  [{ dischargePort: "KRPUS" }, "S9102-DPR -0000"],
  [{ vessel: "NOSHIP" }, "E9006-SEN -0000"],
])("refuses the voyage %j", (changes, slot) => {
  new TestCentre().refuses("1AWHS", "BIB", bib(changes), slot);
});

test("the B/L must be new", () => {
  const centre = atSea();
  centre.refuses("1AWHS", "BIB", bib(), "E9004-BLN -0000");
  centre.refuses("1AWHS", "BIB", bib({ vessel: "DEMO2" }), "E9002-BLN -0000");
  centre.accepts("1AWHS", "BIB", bib({ billNumber: "DEMO0002" }));
  centre.refuses("1AWHS", "BIB", bib({ billNumber: "DEMO0002" }), "E9005-BLN -0000");
  declareImportEarly(centre, { billNumber: "DEMO0003" });
  centre.refuses("1AWHS", "BIB", bib({ billNumber: "DEMO0003" }), "E9003-BLN -0000");
});

test("starts a preliminary declaration", () => {
  const centre = new TestCentre();
  declareImport(centre, "Z", { bondedArea: "1AWHS" });
  centre.accepts("1AWHS", "BIB", bib());
  expect(statesOf(centre)).toContain("IMPORT DECLARED");
});

test("tells customs of dangerous cargo, and of an accident with the flag Z", () => {
  const centre = new TestCentre();
  const accident = { accidentFlag: "Z", accidentCodes: ["BROKN"] };
  const reply = centre.accepts("1AWHS", "BIB", bib({ ...accident, specialCargo: "DGR" }));
  expect(reply.one("SZZ1500", "1ACUS")).toMatchObject({ specialCargo: "DGR", bondedArea: "1AWHS" });
  expect(reply.one("SZZ1510", "1ACUS")).toMatchObject({ ...accident, transportNumber: "PAPER000001" });
  expect(statesOf(centre)).toEqual(["ACCIDENT"]);
  const minor = centre.accepts("1AWHS", "BIB", bib({ ...accident, accidentFlag: "M", billNumber: "DEMO0002" }));
  expect(minor.sent).toEqual(["*SBIB 1AWHS"]);
});

test("warns of a distant date, and of a missing time during a survey", () => {
  const centre = new TestCentre({ registry: { timeSurveys: [{ from: "2026-04-01", until: "2026-04-01" }] } });
  const reply = centre.accepts("1AWHS", "BIB", bib({ carryInDate: "20260325", carryInTime: "" }));
  expect(reply.warnings).toEqual(["W9001-DTM -0000", "W9002-TIM -0000"]);
});

describe("a house", () => {
  test("comes in this way once its master has ended, and not before", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01());
    centre.refuses("1AWHS", "BIB", bib({ billNumber: "DEMH0001" }), "E9001-BLN -0000");
    centre.accepts("1ABRK", "OLC", olc());
    centre.accepts("1ACYD", "CYO", cyo());
    centre.accepts("1AWHS", "BIA", biaTransport());
    centre.refuses("1AWHS", "BIB", bib({ billNumber: "DEMH0001" }), "E9002-BLN -0000");
    centre.accepts("1AWHS", "BIB", bib({ billNumber: "DEMH0003" }));
    expect([statusOf(centre), statusOf(centre, "DEMH0003")]).toEqual(["END", "BND"]);
  });

  test("comes in this way if a split has ended its master", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01());
    centre.accepts("1ABRK", "CHJ", chj());
    centre.accepts("1AWHS", "BIB", bib({ billNumber: "DEMH0001" }));
    expect(cargoOf(centre, "DEMH0001")).toMatchObject({ status: "BND", masterBillNumber: "DEMO0001" });
    centre.refuses("1AWHS", "BIB", bib({ billNumber: "DEMH0001" }), "E9005-BLN -0000");
  });

  test("without a master is no longer purged once it has come in", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "NVC01", nvc01([1], unlinked));
    centre.accepts("1AWHS", "BIB", bib({ billNumber: "DEMH0001" }));
    centre.setClock("2026-05-01T10:00");
    expect(cargoOf(centre, "DEMH0001")).toMatchObject({ status: "BND", cargoKind: "I", packages: "100" });
  });
});
