import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, C1, C2, Port } from "../../support/discharge-steps.js";
import { container } from "../../support/messages/cargo.js";
import { addition, cmf03, correction, nextCall, recall, removal } from "../../support/messages/corrections.js";
import { declareImport } from "../../support/messages/customs.js";
import { pid, pki } from "../../support/messages/discharge.js";
import { dcl01, dcl02, dcx, deletion, renumbering } from "../../support/messages/lists.js";
import { empties, imi, mfr } from "../../support/messages/manifest.js";
import { clr, loaded } from "../../support/messages/outside.js";
import { cargoOf, recallAndCorrect } from "../../support/messages/records.js";
import { listedAtDischarge } from "./ways-in.js";

let port = new Port();
const LANDED = { temporaryLanding: "28" };
const correct = (items) => port.accepts("1ACAR", "CMF02", { ...items, processType: "5" });
const recalled = (procedure, items) => port.accepts("1ACAR", procedure, items).outputs[1].items;
const numbersIn = ({ containers }) => containers.map(({ containerNumber }) => containerNumber);
const landingsOf = (reply) => reply.all("SZZ1040").map(({ to }) => to);

beforeEach(() => {
  port = new Port();
});

describe("a landing after DMF is announced", () => {
  test.each([
    ["an empty container", (changes) => empties([1], changes)],
    ["a B/L", mfr],
  ])("when %s is corrected to one, or to another period, and not when it is repeated", (_, entry) => {
    port.accepts("1ACAR", "MFR", entry({}));
    port.submits();
    expect(landingsOf(correct(entry({ ...LANDED, landingDays: "5" })))).toEqual(["1ACAR", "1ACYD", "1ACUS"]);
    expect(landingsOf(correct(entry({ ...LANDED, landingDays: "05" })))).toEqual([]);
    expect(landingsOf(correct(entry({ ...LANDED, landingDays: "6" })))).toHaveLength(3);
  });

  test("when CMF03 brings it", () => {
    port.lists(B1, [1], LANDED);
    port.submits();
    port.listsEmpties([2], { ...nextCall, operator: "2ACYD" });
    port.submits(nextCall);
    expect(landingsOf(port.accepts("1ACAR", "CMF03", cmf03(LANDED)))).toEqual(["1ACAR", "2ACYD", "2ACUS"]);
  });
});

describe("a declaration that DMF or PID has passed by starts", () => {
  const statusOf = (billNumber) => port.accepts("1ACAR", "IMI", imi("F", { billNumber })).items.declarationStatus;

  test("when its landed B/L is corrected to an import", () => {
    port.lists(B1, [1], LANDED);
    declareImport(port, "G");
    port.submits();
    expect(statusOf(B1)).toBe("G");
    correct(correction());
    expect(statusOf(B1)).toBe("H");
  });

  test("when its B/L is added after the arrival", () => {
    port.lists(B2, [2]);
    port.submits();
    port.accepts("1ACAR", "PID", pid());
    declareImport(port, "U");
    port.accepts("1ACAR", "CMF02", addition());
    expect(statusOf(B1)).toBe("H");
  });
});

test.each([
  ["is deleted", removal({ billNumber: B2 })],
  ["moves to another container", correction({ billNumber: B2, containers: [container(2)] })],
])("a container whose only import B/L %s is landed temporarily", (_, change) => {
  port.lists(B1, [1], LANDED);
  port.lists(B2, [1]);
  port.accepts("1ACAR", "CMF01", change);
  expect(port.accepts("1ACAR", "IMI", imi("H")).items.containers[0].temporaryLanding).toBe("28");
  expect(listedAtDischarge(port)).not.toContain(C1);
});

describe("a recall gives back", () => {
  test("all that came with an empty container, though later entries have changed the manifest", () => {
    const own = { voyage: "001E", operatorVoyage: "OP1", arrivalDate: "20260405", remarks: "空", reference: "REF1" };
    port.listsEmpties([1], own);
    port.listsEmpties([2], { voyage: "002E", operatorVoyage: "OP2" });
    expect(recalled("CMF11", recall([1]))).toMatchObject(own);
    port.submits({ arrivalDate: "20260407" });
    expect(recalled("CMF12", recall([1]))).toMatchObject({ ...own, arrivalDate: "20260407" });
    correct(empties([1], { arrivalDate: "20260408", reference: "REF2" }));
    expect(recalled("CMF12", recall([1]))).toMatchObject({ arrivalDate: "20260408", reference: "REF2" });
  });

  test("the operator's voyage that CMF02 gave", () => {
    port.lists(B1, [1], { operatorVoyage: "OP1" });
    port.submits();
    correct(correction({ operatorVoyage: "OP2" }));
    expect(recalled("CMF12", recall()).operatorVoyage).toBe("OP2");
  });

  test("the voyage and date of the call that is asked for, wherever the cargo is", () => {
    const voyages = () =>
      [{}, nextCall]
        .map((call) => recalled("CMF12", recall(B1, call)))
        .map((items) => `${items.voyage} ${items.arrivalDate}`);
    port.lists(B1, [1], LANDED);
    port.submits();
    port.accepts("1ACAR", "CMF03", cmf03());
    port.submits({ ...nextCall, arrivalDate: "20260409" });
    expect(voyages()).toEqual(["001E 20260406", "F01 20260409"]);

    port.accepts("1ACYD", "PKI", pki());
    port.accepts("1ACYD", "CLR", clr([loaded(1)]));
    port.accepts("2ACYD", "PKI", pki(nextCall));
    correct({ ...recalled("CMF12", recall()), voyage: "002E" });
    expect(voyages()).toEqual(["002E 20260406", "F01 20260409"]);
  });
});

describe("after discharge", () => {
  beforeEach(() => {
    port.lists(B1, [1]);
    port.submits();
    port.accepts("1ACYD", "PKI", pki());
  });

  test("the inquiries and the recall show the container number that SAI has corrected", () => {
    recallAndCorrect(port, "1ACYD", { renumberings: [{ containerNumber: C1, newContainerNumber: C2 }] });
    for (const type of ["C", "D", "F", "H"]) {
      expect(numbersIn(port.accepts("1ACYD", "IMI", imi(type, { billNumber: B1 })).items), type).toEqual([C2]);
    }
    expect(numbersIn(recalled("CMF12", recall()))).toEqual([C2]);
    port.refuses("1ACYD", "DCL01", dcl01([1]), "E9005-CNO -0001");
  });

  test("the same weight in other digits is no change for customs to release", () => {
    expect(correct(correction({ grossWeight: "1000.000" })).one("SZZ1130").pending).toBe("");
    expect(correct(correction({ grossWeight: "1000.001" })).one("SZZ1130").pending).toBe("Y");
    expect(cargoOf(port).grossWeight).toBe("1000.001");
  });
});

describe("a container that is on a list but still aboard", () => {
  beforeEach(() => {
    port.lists(B1, [1]);
    port.submits();
    port.accepts("1ACYD", "DCL01", dcl01([1]));
    port.accepts("1ACYD", "DCL02", dcl02());
  });

  test("is corrected with CMF02, and its list follows with DCX", () => {
    correct(correction({ containers: [container(1, { seals: ["SEAL2"] })] }));
    expect(recalled("CMF12", recall()).containers[0].seals).toEqual(["SEAL2"]);
    correct(correction({ containers: [container(2)] }));
    expect(numbersIn(port.accepts("1ACYD", "DCX", dcx(renumbering(1, 2))).one("SZZ1740"))).toEqual([C2]);
  });

  test("is landed temporarily only once it is off the list", () => {
    port.refuses("1ACAR", "CMF02", correction(LANDED), "E9032-TMPL-0000");
    port.accepts("1ACYD", "DCX", dcx(deletion(1)));
    expect(landingsOf(correct(correction(LANDED)))).toContain("1ACUS");
  });
});

test("landings of 05 and of 5 days do not differ in a recall", () => {
  const port = new Port();
  port.listsEmpties([1], { temporaryLanding: "28", landingDays: "05" });
  port.listsEmpties([2], { temporaryLanding: "28", landingDays: "5" });
  expect(port.accepts("1ACAR", "CMF11", recall([1, 2])).warnings).toEqual(["W9001-0000-0000"]);
});

test("a CMF02 with no arrival date leaves that of DMF", () => {
  const port = new Port();
  port.lists(B1, [1]);
  port.submits({ arrivalDate: "20260407" });
  port.accepts("1ACAR", "CMF02", correction({ arrivalDate: "" }));
  expect(port.accepts("1ACAR", "CMF12", recall()).one("SZZ1110").arrivalDate).toBe("20260407");
});

test("a loading port that is corrected after discharge reaches the containers", () => {
  const port = new Port();
  port.lists(B1, [1]);
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  port.accepts("1ACAR", "CMF02", correction({ loadingPort: "CNSHA" }));
  expect(port.accepts("1ACAR", "IMI", imi("H")).items.containers).toMatchObject([{ loadingPort: "CNSHA" }]);
});

test("a shared container that is no platform after all makes each of its B/Ls unfiled", () => {
  const port = new Port();
  for (const billNumber of [B1, B2]) port.lists(billNumber, [container(1, { containerType: "PL" })]);
  port.accepts("1ACAR", "CMF01", correction());
  expect(port.accepts("1ACAR", "IMI", imi("S")).items.bills).toMatchObject([{ billNumber: B1 }, { billNumber: B2 }]);
});
