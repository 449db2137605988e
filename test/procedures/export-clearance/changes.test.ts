import { describe, expect, test } from "vitest";
import { AIR, ofClass, SECOND_BROKER } from "../../support/messages/clearance.js";
import { place } from "../../support/messages/customs.js";
import { ecr, lot } from "../../support/messages/export.js";
import {
  BY_AIR,
  declaredLot,
  declareExport,
  EXPORT_CHANGE,
  eda,
  expectedLot,
  ofExport,
  shownExport,
  storedAwb,
  storedLot,
} from "../../support/messages/export-clearance.js";
import { statesOf } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";
import { recalledBif } from "../export/lots.js";

const CHANGED = { declarationNumber: EXPORT_CHANGE };
const OTHER = { exportNumber: "EXP0002" };

describe.each(["EDC", "EDE"])("%s refuses", (procedure) => {
  /** EXP0001 and EXP0002 lie in 1AWHS. EDE comes to the cargo by changing a declaration of EXP0001. */
  function prepared(changes) {
    const centre = storedLot({ ...SECOND_BROKER, ...ofClass("2") });
    centre.accepts("1AFWD", "ECR", ecr(2));
    centre.accepts("1AWHS", "BIC", lot(2));
    if (procedure === "EDE") declareExport(centre);
    if (procedure === "EDE") centre.accepts("1ABRK", "EDA01", eda(ofExport(changes)));
    else centre.accepts("1ABRK", "EDA", eda(changes));
    return centre;
  }

  test.each([
    ["declared cargo", "E9101", OTHER, (centre) => declareExport(centre, OTHER)],
    ["cargo for which another waits", "E9102", OTHER, (centre) => declareExport(centre, OTHER, "K")],
    ["unknown cargo", "E9103", { exportNumber: "EXP0009" }],
    ["no value", "E9104", { invoiceAmount: "" }],
    ["a large line without its code", "E9105", { largeOrSmall: "", lines: [{ goods: "TOWELS" }] }],
    ["a re-shipment of export cargo", "E9106", { kind: "R" }],
    ["cargo elsewhere", "E9107", { bondedArea: "1ACYD" }],
    ["held cargo", "E9108", OTHER, (centre) => centre.accepts("1ACUS", "ZHD", place("EXP0002"))],
    ["other packages", "E9011", { packages: "99" }],
  ])("%s", (_, code, changes, arrange = () => {}) => {
    const centre = prepared(changes);
    arrange(centre);
    centre.refuses("1ABRK", procedure, ofExport(), `${code}-ECN -0000`);
  });

  test("a rate that has changed", () => {
    const registry = { exchangeRates: [{ currency: "USD", yen: "151", from: "2026-04-01" }] };
    prepared({ invoiceCurrency: "USD" })
      .restarted({ registry })
      .refuses("1ABRK", procedure, ofExport(), "E9012-ECN -0000");
  });

  test("another broker, a clerk, a closed office and a time beyond the request", () => {
    const centre = prepared({});
    centre.refuses("1ABR2", procedure, ofExport(), "U9001-ECN -0000");
    expect(centre.send("1ABRK", procedure, ofExport(), { idNumber: "101" }).results).toEqual(["U9002-0000-0000"]);
    centre.setClock("2026-04-01T21:00");
    centre.refuses("1ABRK", procedure, ofExport(), "E9013-0000-0000");
    centre.accepts("1ABRK", "OSA", { customsOffice: "1A", requestType: "E", endDate: "20260401", endTime: "2130" });
    centre.setClock("2026-04-01T22:00");
    centre.refuses("1ABRK", procedure, ofExport(), "E9014-0000-0000");
  });
});

describe("a change before the permit", () => {
  test("is recalled, registered and lodged under the next branch, and frees the cargo that it leaves", () => {
    const centre = declaredLot({ declarationClasses: [{ class: "2" }, { class: "3", cargoNumber: "EXP0002" }] });
    centre.accepts("1AFWD", "ECR", ecr(2));
    centre.accepts("1AWHS", "BIC", lot(2));
    centre.refuses("1ABRK", "EDE", ofExport(), "E9002-ECN -0000");
    const recalled = centre.accepts("1ABRK", "EDD", ofExport()).one("SZZ2260");
    expect(centre.accepts("1ABRK", "EDA01", { ...recalled, ...OTHER }).items).toMatchObject(CHANGED);
    expect(centre.accepts("1ABRK", "EDE", CHANGED).one("SZZ2230")).toMatchObject({ ...CHANGED, ...OTHER });
    expect([statesOf(centre, "EXP0001"), statesOf(centre, "EXP0002")]).toEqual([[], ["EXPORT DECLARED"]]);
  });

  test("must follow a correction of the packages", () => {
    const centre = declaredLot(ofClass("2"));
    centre.accepts("1AWHS", "BIF", recalledBif(centre, { packages: "90", carriedIn: { packages: "90" } }));
    expect(centre.accepts("1ACUS", "CEE", ofExport()).all("SAE1LF3")).toEqual([]);
    centre.accepts("1ABRK", "EDA01", eda(ofExport({ packages: "90" })));
    centre.accepts("1ABRK", "EDE", CHANGED);
    expect(centre.accepts("1ACUS", "CEE", CHANGED).one("SAE1LF3").packages).toBe("90");
  });

  test("can be made nine times, which leaves none for after the permit", () => {
    const centre = declaredLot(ofClass("2"));
    for (let branch = 1; branch <= 9; branch++) {
      centre.accepts("1ABRK", "EDA01", eda(ofExport()));
      centre.accepts("1ABRK", "EDE", ofExport());
    }
    centre.refuses("1ABRK", "EDA01", eda(ofExport()), "E9005-ECN -0000");
    centre.accepts("1ACUS", "CEE", ofExport());
    centre.refuses("1ABRK", "EAA", eda(ofExport({ changeKind: "S", changeReason: "1" })), "E9002-ECN -0000");
  });
});

describe("the state of a declaration", () => {
  const STAGES = {
    unknown: () => storedLot(),
    registered() {
      const centre = storedLot();
      centre.accepts("1ABRK", "EDA", eda());
      return centre;
    },
    permitted: () => declaredLot(),
    withdrawn() {
      const centre = declaredLot(ofClass("2"));
      centre.accepts("1ACUS", "PAE", ofExport());
      return centre;
    },
  };
  const CODES = {
    unknown: {
      EDC: "E9001",
      EDD: "E0002",
      EDA01: "E9001",
      EDE: "E9001",
      CEE: "E9001",
      PAE: "E9001",
      EAB: "E9001",
      EAA: "E9001",
      EAC: "S0035",
    },
    registered: { EDD: "E0003", EDA01: "E9002", CEE: "E9002", PAE: "E9002", EAB: "E9109", EAA: "E9109", EAC: "E9109" },
    permitted: { EDC: "E9002", EDD: "E0004", EDA01: "E9003", EDE: "E9003", PAE: "E9003", EAC: "E9001" },
    withdrawn: { EDD: "E0005", EDA01: "E9004", CEE: "E9004", PAE: "E9004" },
  };
  const ITEMS = { EDA01: eda(ofExport()), EAA: eda(ofExport({ changeKind: "S", changeReason: "1" })) };

  test.each(Object.keys(STAGES))("that is %s bars what does not fit it", (stage) => {
    const centre = STAGES[stage]();
    for (const [procedure, code] of Object.entries(CODES[stage])) {
      const user = ["CEE", "PAE"].includes(procedure) ? "1ACUS" : "1ABRK";
      centre.refuses(user, procedure, ITEMS[procedure] ?? ofExport(), `${code}-ECN -0000`);
    }
  });

  test("is no business of other brokers and offices", () => {
    const centre = declaredLot({ ...SECOND_BROKER, ...ofClass("2") });
    for (const procedure of ["EDD", "EDA01", "IEX"])
      centre.refuses("1ABR2", procedure, ITEMS[procedure] ?? ofExport(), "U9001-ECN -0000");
    centre.refuses("2ACUS", "PAE", ofExport(), "U9001-ECN -0000");
  });

  test.each([
    ["sea", storedLot, {}, {}, ["SZZ2290", "SZZ2190", "SAE1LF3"]],
    ["air", storedAwb, BY_AIR, AIR, ["AAE4521", "AAE4531", "AAE1LD0"]],
  ])("by %s is lodged again once its withdrawal is cancelled", (_, stored, changes, header, codes) => {
    const [recorded, undone, permit] = codes;
    const centre = stored(ofClass("2"));
    declareExport(centre, changes, "", header);
    const cancellation = ofExport({ processType: "1" });
    centre.refuses("1ACUS", "PAE", cancellation, "E9005-ECN -0000");
    expect(centre.accepts("1ACUS", "PAE", ofExport(), header).sent.at(-1)).toBe(`${recorded} 1ABRK`);
    expect(centre.accepts("1ACUS", "PAE", cancellation, header).one(undone).state).toBe("R");
    centre.accepts("1ABRK", "EDC", ofExport(), header);
    expect(centre.accepts("1ACUS", "CEE", ofExport(), header).sent).toContain(`${permit} 1ABRK`);
  });

  test("that is withdrawn before the carry-in starts nothing, and leaves its cargo free", () => {
    const centre = expectedLot();
    declareExport(centre, {}, "X");
    centre.accepts("1ACUS", "PAE", ofExport());
    expect(centre.accepts("1AWHS", "BIC", lot()).all("*S1CE")).toEqual([]);
    expect(shownExport(centre).state).toBe("X");
    expect(declareExport(centre).all("SAE1LF3")).toHaveLength(1);
  });
});

test("EDD has NACCS's codes for its items", () => {
  const centre = new TestCentre();
  centre.refuses("1ABRK", "EDD", { largeOrSmall: "a" }, "S0001-ECN -0000", "S0003-JYY -0000");
  centre.refuses("1ABRK", "EDD", { declarationNumber: "a", largeOrSmall: "M" }, "S0002-ECN -0000", "S0004-JYY -0000");
});
