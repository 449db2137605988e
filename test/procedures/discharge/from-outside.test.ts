import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { pki } from "../../support/messages/discharge.js";
import { dcl01, dcl02 } from "../../support/messages/lists.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { cyb, cyd, cyd01, cyd01Empties, cye, outsideBill, outsideContainer } from "../../support/messages/outside.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { TestCentre } from "../../support/test-centre.js";

const withoutArea = { users: { "1ACY3": { role: "yard", name: "NEW WHARF", password: "DEMOPASS" } } };
const surveyed = { timeSurveys: [{ from: "2026-04-01", until: "2026-04-01" }] };
const accident = { accidentFlag: "Z", accidentCodes: ["DENTE"] };
const second = { billNumber: "DEMO0002" };
const billsNumbered = (count) => Array.from({ length: count }, (_, index) => outsideBill({ billNumber: `B${index}` }));

describe.each([
  { code: "CYB", build: cyb, billSlot: "BLN -0001", containerSlot: "CNO -0000" },
  { code: "CYD", build: cyd, billSlot: "BLN -0000", containerSlot: "CNO -0001" },
  { code: "CYD01", build: cyd01, billSlot: "BLN -0000", containerSlot: "CNO -0001" },
])("$code", ({ code, build, billSlot, containerSlot }) => {
  const inContainer = (items) => build(code === "CYB" ? items : { containers: [items] });

  test("only a yard with a bonded area may send it", () => {
    const centre = new TestCentre({ registry: withoutArea });
    centre.refuses("1ACY3", code, build(), "U9001-0000-0000");
    centre.refuses("1AWHS", code, build(), "A0012-0000-0000");
    expect(centre.accepts("1ACYD", code, build()).sent).toEqual([`*S${code} 1ACYD`]);
  });

  test("the voyage is an ocean carrier's to Japan, on a known vessel or on 9999", () => {
    const centre = new TestCentre();
    centre.refuses("1ACYD", code, build({ carrier: "DEMH" }), "S9101-SCA -0000");
    centre.refuses("1ACYD", code, build({ dischargePort: "KRPUS" }), "S9102-DPR -0000");
    centre.refuses("1ACYD", code, build({ vessel: "NEW01" }), "E9006-SEN -0000");
    centre.accepts("1ACYD", code, build({ vessel: "9999" }));
  });

  test("a container's last record must have ended", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", empties([1]));
    centre.refuses("1ACYD", code, build(), `E9001-${containerSlot}`);

    // An empty container's record ends once it is discharged and cleared.
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    centre.accepts("1ACYD", "DCL01", dcl01([1]));
    centre.accepts("1ACYD", "DCL02", dcl02());
    centre.accepts("1ACYD", code, build());
    centre.refuses("1ACY2", "CYB", cyb({ bills: [] }), "E9001-CNO -0000");
  });

  test("a B/L must be on no manifest", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr({ containers: [container(2)] }));
    centre.refuses("1ACYD", code, build(), `E9004-${billSlot}`);
    centre.refuses("1ACYD", code, build({ dischargePortSuffix: "1" }), `E9002-${billSlot}`);
  });

  test("a B/L comes from outside once, and no manifest takes it afterwards", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", code, build());
    centre.refuses("1ACYD", code, inContainer(outsideContainer(2)), `E9005-${billSlot}`);
    centre.refuses("1ACAR", "MFR", mfr({ containers: [container(2)] }), "E9005-BLN -0000");
  });

  test("a wrong check digit is a warning", () => {
    const mistyped = inContainer({ ...outsideContainer(1), containerNumber: "DEMU0000010" });
    expect(new TestCentre().accepts("1ACYD", code, mistyped).warnings).toEqual([`W9003-${containerSlot}`]);
  });
});

/** Each way to carry in one container with DEMO0001, given changes to the moment, the voyage and the B/L. */
const carryIns = {
  CYB: (centre, moment, voyage, bill) =>
    centre.accepts("1ACYD", "CYB", cyb({ ...moment, ...voyage, bills: [outsideBill(bill)] })),
  CYD: (centre, moment, voyage, bill) => centre.accepts("1ACYD", "CYD", cyd({ ...moment, ...voyage, ...bill })),
  CYE: (centre, moment, voyage, bill) => {
    expect(centre.accepts("1ACYD", "CYD01", cyd01({ ...voyage, ...bill })).sent).toEqual(["*SCYD01 1ACYD"]);
    return centre.accepts("1ACYD", "CYE", cye(moment));
  },
};

describe.each(Object.entries(carryIns))("carry-in by %s", (code, carryIn) => {
  test("the cargo lies in the sender's yard, from where it can be declared for transport", () => {
    const centre = new TestCentre();
    carryIn(centre);
    centre.accepts("1ABRK", "OLC", olc());
    centre.refuses("1ACY2", "CYO", cyo(), "E9001-CNO -0000");
    centre.accepts("1ACYD", "CYO", cyo({ destination: "1AWHS" }));
  });

  test("customs hears of dangerous cargo, but not of other special cargo", () => {
    expect(carryIn(new TestCentre(), {}, {}, { specialCargo: "DGR" }).one("SZZ1500", "1ACUS")).toMatchObject({
      billNumber: "DEMO0001",
      bondedArea: "1ACYD",
      carryInDate: "20260401",
      carryInTime: "0930",
      goods: "COTTON TOWELS",
      packages: "100",
      specialCargo: "DGR",
    });
    expect(carryIn(new TestCentre(), {}, {}, { specialCargo: "FRZ" }).sent).toEqual([`*S${code} 1ACYD`]);
  });

  test.each([
    ["20260325", ["W9001-DTM -0000"]],
    ["20260326", []],
    ["20260407", []],
    ["20260408", ["W9001-DTM -0000"]],
  ])("the date %s gives the warnings %j", (carryInDate, warnings) => {
    expect(carryIn(new TestCentre(), { carryInDate }).warnings).toEqual(warnings);
  });

  test("during a time survey, import cargo without a time gets a warning", () => {
    const noTime = { carryInTime: "" };
    const inSurvey = () => new TestCentre({ registry: surveyed });
    expect(carryIn(inSurvey(), noTime).warnings).toEqual(["W9002-TIM -0000"]);
    expect(carryIn(inSurvey()).warnings).toEqual([]);
    expect(carryIn(inSurvey(), noTime, { temporaryLanding: "28" }).warnings).toEqual([]);
    expect(carryIn(new TestCentre(), noTime).warnings).toEqual([]);
  });
});

describe("CYB alone", () => {
  test("takes 100 B/Ls, each once, and a refusal points at the one at fault", () => {
    const centre = new TestCentre();
    centre.refuses("1ACYD", "CYB", cyb({ bills: [outsideBill(), outsideBill()] }), "R9001-BLN -0002");
    centre.accepts("1ACYD", "CYB", cyb({ bills: billsNumbered(100) }));
    const bills = [outsideBill(), outsideBill({ billNumber: "B99" })];
    centre.refuses("1ACYD", "CYB", cyb({ ...outsideContainer(2), bills }), "E9005-BLN -0002");
  });

  test("an empty container is no import cargo for the time survey", () => {
    const reply = new TestCentre({ registry: surveyed }).accepts("1ACYD", "CYB", cyb({ bills: [], carryInTime: "" }));
    expect(reply.warnings).toEqual([]);
  });

  test("an accident with Z goes to the yard's customs office for each B/L", () => {
    const reply = new TestCentre().accepts("2ACYD", "CYB", cyb({ ...accident, bills: billsNumbered(2) }));
    const told = { ...accident, containerNumber: containerNumber(1), transportNumber: "PAPER000001" };
    expect(reply.all("SZZ1510", "2ACUS").map(({ items }) => items)).toMatchObject([
      { ...told, billNumber: "B0", bondedArea: "2ACYD" },
      { ...told, billNumber: "B1", bondedArea: "2ACYD" },
    ]);
  });

  test("an empty container's accident is told once, and one with M is not", () => {
    const told = new TestCentre().accepts("1ACYD", "CYB", cyb({ ...accident, bills: [] })).one("SZZ1510", "1ACUS");
    expect(told).toMatchObject({ billNumber: "", containerNumber: containerNumber(1), carryInDate: "20260401" });
    const reply = new TestCentre().accepts("1ACYD", "CYB", cyb({ ...accident, accidentFlag: "M" }));
    expect(reply.sent).toEqual(["*SCYB 1ACYD"]);
  });
});

test("CYD tells customs of an accident for each container", () => {
  const containers = [1, 2].map(outsideContainer);
  const told = new TestCentre().accepts("1ACYD", "CYD", cyd({ ...accident, containers })).all("SZZ1510", "1ACUS");
  expect(told.map(({ items }) => items.containerNumber)).toEqual([containerNumber(1), containerNumber(2)]);
});

describe.each([
  ["CYD", cyd],
  ["CYD01", cyd01],
])("a container shared through %s", (code, build) => {
  test("holds B/Ls of one yard, call, carrier and kind", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", code, build());
    centre.refuses("1ACY2", code, build(second), "E9001-CNO -0001");
    for (const other of [{ vessel: "DEMO2" }, { carrier: "SMPL" }, { temporaryLanding: "28" }]) {
      centre.refuses("1ACYD", code, build({ ...second, ...other }), "E9001-CNO -0001");
    }
    centre.accepts("1ACYD", code, build(second));
  });

  test("holds 100 B/Ls at most", () => {
    const centre = new TestCentre();
    for (const { billNumber } of billsNumbered(100)) centre.accepts("1ACYD", code, build({ billNumber }));
    centre.refuses("1ACYD", code, build(), "E9007-CNO -0001");
  });
});

describe("CYE", () => {
  test("carries in, once, what the sender announced under one approval", () => {
    const centre = new TestCentre({ registry: withoutArea });
    const other = { outsideApproval: "PAPER000002" };
    centre.accepts("1ACYD", "CYD01", cyd01({ containers: [1, 2].map(outsideContainer) }));
    centre.refuses("1ACYD", "CYD01", cyd01({ ...second, ...other }), "E9001-CNO -0001");
    centre.refuses("1ACYD", "CYD", cyd(second), "E9001-CNO -0001");
    centre.accepts("1ACYD", "CYD01", cyd01(second));
    centre.accepts("1ACYD", "CYD01", cyd01Empties([3]));
    centre.accepts("1ACYD", "CYD01", cyd01Empties([4], other));

    centre.refuses("1ACY3", "CYE", cye(), "U9001-0000-0000");
    centre.refuses("1ACY2", "CYE", cye(), "E9001-OLT -0000");
    expect(centre.accepts("1ACYD", "CYE", cye()).items).toMatchObject({ containerCount: "3", billCount: "2" });
    centre.refuses("1ACYD", "CYE", cye(), "E9001-OLT -0000");
    expect(centre.accepts("1ACYD", "CYE", cye(other)).items).toMatchObject({ containerCount: "1", billCount: "0" });
  });

  test("must come before an announced container leaves the yard", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYD01", cyd01Empties([1]));
    centre.refuses("1ACYD", "CYO", cyo(), "E9001-CNO -0000");
  });
});
