import { describe, expect, test } from "vitest";
import { AWB } from "../../support/messages/air.js";
import { AIR, ofClass } from "../../support/messages/clearance.js";
import { lift, place } from "../../support/messages/customs.js";
import { boc, box, cya, lot, van } from "../../support/messages/export.js";
import {
  BY_AIR,
  declaredLot,
  declareExport,
  EXPORT_CHANGE,
  eda,
  expectedAwb,
  expectedLot,
  FIRST_EXPORT,
  ofExport,
  receiveAwb,
  storedLot,
} from "../../support/messages/export-clearance.js";
import { statesOf } from "../../support/messages/records.js";
import { recalledBif } from "../export/lots.js";

const COPIES = ["SZZ2210 1ABRK", "SZZ2210 1ACUS"];
const PERMIT = ["SAE1LF3 1ABRK", "SZZ2220 1AWHS"];
const AT_CARRY_IN = ["*S1CE 1ABRK", "SZZ2240 1ABRK", "SZZ2240 1ACUS"];
const started = ({ outputs }) =>
  outputs.filter(({ header }) => ["EDC", "1CE"].includes(header.procedure)).map(({ code, to }) => `${code} ${to}`);
const carryIn = (centre) => centre.accepts("1AWHS", "BIC", lot());

describe("cargo that is in", () => {
  test("is permitted at once in class 1, with its transport to the port", () => {
    const centre = storedLot();
    const reply = declareExport(centre, { bondedArea: "" });
    expect(reply.sent).toEqual(["*SEDC 1ABRK", ...COPIES, ...PERMIT]);
    expect(reply.one("SAE1LF3")).toMatchObject({
      examinationClass: "1",
      bondedArea: "1AWHS",
      carriedIn: "Y",
      permitDate: "20260401",
      transportEnd: "20260408",
    });
    expect(statesOf(centre, "EXP0001")).toEqual(["EXPORT DECLARED", "EXPORT PERMIT"]);
    centre.accepts("1AWHS", "BOC", boc());
  });

  test("waits for CEE in class 2, and for the officer's in class 3", () => {
    const rule = { direction: "export", country: "SG" };
    const examined = declaredLot({ declarationClasses: [{ class: "2", ...rule }] });
    examined.refuses("2ACUS", "CEE", ofExport(), "U9001-ECN -0000");
    expect(examined.accepts("1ACUS", "CEE", ofExport()).sent.slice(1)).toEqual(PERMIT);
    examined.refuses("1ACUS", "CEE", ofExport(), "E9003-ECN -0000");
    const inspected = storedLot({ ...ofClass("3"), officer: [{ on: "declaration", afterMinutes: "5" }] });
    expect(declareExport(inspected).sent.at(-1)).toBe("SZZ2230 1AWHS");
    expect(inspected.setClock("2026-04-01T10:05").sent).toEqual(["*SCEE 1ACUS", ...PERMIT]);
  });

  test("can be given another class, and lodged by a clerk after CCA", () => {
    const centre = storedLot(ofClass("2"));
    centre.accepts("1ABRK", "EDA", eda());
    centre.accepts("1ABRK", "CCA", ofExport());
    centre.accepts("1ABRK", "EDC", ofExport(), { idNumber: "101" });
    expect(centre.accepts("1ACUS", "CKO", ofExport({ examinationClass: "3" })).sent.slice(1)).toEqual([
      ...COPIES,
      "SZZ2230 1AWHS",
    ]);
  });

  test("is not permitted while it is held, until COW", () => {
    const centre = declaredLot(ofClass("2"));
    centre.refuses("1ABRK", "COW", ofExport(), "E9002-ICN -0000");
    centre.accepts("1ACUS", "ZHD", place("EXP0001"));
    expect(centre.accepts("1ACUS", "CEE", ofExport()).sent).toEqual(["*SCEE 1ACUS"]);
    centre.refuses("1ABRK", "COW", ofExport(), "E9104-ICN -0000");
    centre.accepts("1ACUS", "ZHD", lift("EXP0001"));
    expect(centre.accepts("1ABRK", "COW", ofExport()).sent.slice(1)).toEqual(PERMIT);
  });

  test("may lie in two areas, whose keepers both hear", () => {
    const centre = expectedLot();
    centre.accepts("1AWHS", "BIC", { ...lot(), packages: "60" });
    centre.accepts("2AWHS", "BIC", { ...lot(), packages: "40" });
    expect(
      declareExport(centre)
        .all("SZZ2220")
        .map(({ to }) => to),
    ).toEqual(["1AWHS", "2AWHS"]);
  });

  test.each(["X", "Y", "I"])("takes no condition %s", (condition) => {
    const centre = storedLot();
    centre.accepts("1ABRK", "EDA", eda());
    centre.refuses("1ABRK", "EDC", ofExport({ condition }), "E9003-COND-0000");
  });
});

describe("before the carry-in", () => {
  test("X is declared now, and 1CE permits although weight and marks differ", () => {
    const centre = expectedLot();
    expect(declareExport(centre, { grossWeight: "5", marks: "OTHER" }, "X").sent).toEqual(["*SEDC 1ABRK", ...COPIES]);
    const reply = carryIn(centre);
    expect(started(reply)).toEqual([...AT_CARRY_IN, ...PERMIT]);
    expect(reply.one("*S1CE")).toMatchObject({ resultCode: "00000-0000-0000", declarationNumber: FIRST_EXPORT });
  });

  test("an examination that ends first waits for the cargo, and cargo that comes first for the examination", () => {
    const [examined, arrived] = [expectedLot(ofClass("2")), expectedLot(ofClass("3"))];
    for (const centre of [examined, arrived]) declareExport(centre, {}, "X");
    expect(examined.accepts("1ACUS", "CEE", ofExport()).sent).toEqual(["*SCEE 1ACUS"]);
    expect(started(carryIn(examined))).toEqual([...AT_CARRY_IN, ...PERMIT]);
    expect(started(carryIn(arrived))).toEqual([...AT_CARRY_IN, "SZZ2230 1AWHS"]);
    expect(arrived.accepts("1ACUS", "CEE", ofExport()).sent.slice(1)).toEqual(PERMIT);
  });

  describe.each([{ packages: "90" }, { packageUnit: "PK" }])("a difference in %j", (difference) => {
    function differing() {
      const centre = expectedLot();
      declareExport(centre, difference, "X");
      const reply = carryIn(centre);
      expect([started(reply), reply.one("*S1CE").resultCode]).toEqual([["*S1CE 1ABRK"], "E9001-ECN -0000"]);
      return centre;
    }

    test("sends 1CE's notice alone, and is mended by changing the declaration", () => {
      const centre = differing();
      centre.accepts("1ABRK", "EDA01", eda(ofExport()));
      expect(centre.accepts("1ABRK", "EDE", { declarationNumber: EXPORT_CHANGE }).sent.slice(-2)).toEqual(PERMIT);
    });

    test("or by correcting the cargo record", () => {
      const centre = differing();
      const { packages = "100" } = difference;
      const reply = centre.accepts("1AWHS", "BIF", recalledBif(centre, { ...difference, carriedIn: { packages } }));
      expect(started(reply)).toEqual([...AT_CARRY_IN, ...PERMIT]);
    });
  });

  test("I is declared at the carry-in", () => {
    const centre = expectedLot();
    expect(declareExport(centre, {}, "I").sent).toEqual(["*SEDC 1ABRK"]);
    expect(started(carryIn(centre))).toEqual([...COPIES, ...PERMIT]);
  });

  test.each(["T", "N", "M"])("kind %s is permitted without a condition", (kind) => {
    expect(declareExport(expectedLot(), { kind }).one("SAE1LF3")).toMatchObject({ kind, carriedIn: "" });
  });

  test("a re-shipment takes X in a warehouse, but not in a yard", () => {
    const centre = expectedLot(undefined, { reshipment: "R" });
    centre.accepts("1ABRK", "EDA", eda({ kind: "R", bondedArea: "1ACYD" }));
    centre.refuses("1ABRK", "EDC", ofExport({ condition: "X" }), "E9004-COND-0000");
    declareExport(centre, { kind: "R" }, "X");
    carryIn(centre);
    expect(statesOf(centre, "EXP0001")).toContain("RESHIPMENT PERMIT");
  });

  test("customs can have the state told again, once the cargo is in", () => {
    const centre = expectedLot();
    centre.refuses("1ACUS", "1CE", ofExport(), "E9002-ECN -0000");
    declareExport(centre, {}, "X");
    centre.refuses("1ACUS", "1CE", ofExport(), "E9003-ECN -0000");
    carryIn(centre);
    expect(centre.accepts("1ACUS", "1CE", ofExport()).sent).toEqual(["*S1CE 1ACUS", "SZZ2240 1ABRK", "SZZ2240 1ACUS"]);
  });
});

describe("at night", () => {
  test.each([
    ["K", storedLot, [...COPIES, ...PERMIT]],
    ["Y", expectedLot, COPIES],
  ])("%s waits for the opening", (condition, stage, outputs) => {
    const centre = stage();
    centre.setClock("2026-04-01T21:00");
    expect(declareExport(centre, {}, condition).sent).toEqual(["*SEDC 1ABRK"]);
    expect(centre.setClock("2026-04-02T08:30").sent).toEqual(outputs);
  });

  test("1CE leaves the permit for the opening", () => {
    const centre = expectedLot();
    declareExport(centre, {}, "X");
    centre.setClock("2026-04-01T21:00");
    expect(started(carryIn(centre))).toEqual(AT_CARRY_IN);
    expect(centre.setClock("2026-04-02T08:30").sent).toEqual(PERMIT);
  });
});

describe("by air", () => {
  test("cargo that BIL01 has carried in is permitted, once", () => {
    const centre = expectedAwb();
    receiveAwb(centre);
    expect(declareExport(centre, BY_AIR, "", AIR).sent).toEqual([
      "*AEDC 1ABRK",
      "AZZ2210 1ABRK",
      "AZZ2210 1ACUS",
      "AAE1LD0 1ABRK",
      "AZZ2220 1AAWH",
    ]);
    const { declarationNumber } = centre.accepts("1ABRK", "EDA", eda(BY_AIR), AIR).items;
    expect(centre.send("1ABRK", "EDC", { declarationNumber }, AIR).results).toEqual(["E9101-ECN -0000"]);
  });

  test("a declaration is changed, examined and withdrawn in the air system", () => {
    const centre = expectedAwb(ofClass("2"));
    declareExport(centre, BY_AIR, "X", AIR);
    const steps = [
      ["1ABRK", "EDA01", eda(ofExport(BY_AIR))],
      ["1ABRK", "EDE", ofExport()],
      ["1ACUS", "CEE", ofExport()],
      ["1ACUS", "PAE", ofExport()],
    ];
    expect(steps.map((step) => centre.accepts(...step, AIR).outputs[0].code)).toEqual([
      "*AEDA01",
      "*AEDE",
      "*ACEE",
      "*APAE",
    ]);
    receiveAwb(centre);
    expect(declareExport(centre, BY_AIR, "", AIR).all("AZZ2210")).toHaveLength(2);
  });

  test("BIL01 starts 1CE", () => {
    const centre = expectedAwb(ofClass("3"));
    declareExport(centre, BY_AIR, "X", AIR);
    expect(started(receiveAwb(centre))).toEqual(["*A1CE 1ABRK", "AZZ2240 1ABRK", "AZZ2240 1ACUS", "AZZ2230 1AAWH"]);
    expect(centre.accepts("1ABRK", "IEX", ofExport(), AIR).one("AZZ2270").state).toBe("D");
    expect(centre.accepts("1ABRK", "EDD", ofExport(), AIR).one("AZZ2260").awbNumber).toBe(AWB);
  });
});

describe("CLR", () => {
  const clr = { loadingType: "A", vessel: "DEMO1", voyage: "002W", carrier: "DEMO", loadingPort: "JPTYO" };
  const inYard = { bondedArea: "1ACYD" };
  const WAYS = {
    "in a container"(centre) {
      carryIn(centre);
      centre.accepts("1AWHS", "VAN", van());
      centre.accepts("1ACYD", "CYA", cya());
      return { containers: [{ containerNumber: box().containerNumber, containerSize: "42", emptyOrFull: "5" }] };
    },
    loose(centre) {
      centre.accepts("1ACYD", "BIC", lot());
      return { billNumbers: ["EXP0001"] };
    },
  };
  const failures = (centre, load) =>
    centre
      .accepts("1ACYD", "CLR", { ...clr, ...load })
      .all("SZZ1860")
      .map(({ items }) => items.errors[0].resultCode.slice(0, 5));

  describe.each(Object.keys(WAYS))("of cargo that is %s", (way) => {
    test.each(["", "K"])("waits for the permit of a declaration with condition '%s'", (condition) => {
      const centre = expectedLot(ofClass("2"));
      const load = WAYS[way](centre);
      declareExport(centre, inYard, condition);
      expect(failures(centre, load)).toEqual(["E9030"]);
      centre.setClock("2026-04-02T09:00");
      centre.accepts("1ACUS", "CEE", ofExport());
      expect(failures(centre, load)).toEqual([]);
    });

    test("needs no declaration, unless the registry asks for one", () => {
      const customsOffices = { "1A": { user: "1ACUS", ports: ["JPTYO"], needsExportPermits: true } };
      const [lenient, strict] = [expectedLot(), expectedLot({ customsOffices })];
      expect([lenient, strict].map((centre) => failures(centre, WAYS[way](centre)))).toEqual([[], ["E9031"]]);
    });
  });
});
