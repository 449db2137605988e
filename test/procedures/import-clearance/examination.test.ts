import { describe, expect, test } from "vitest";
import { biaInspected, zci } from "../../support/messages/bia.js";
import {
  clear,
  DIRECT,
  FIRST_CHANGE,
  fullIda,
  lodged,
  numbered,
  ofClass,
  SECOND_BROKER,
  shown,
  yard,
} from "../../support/messages/clearance.js";
import { FIRST_DECLARATION } from "../../support/messages/customs.js";
import { statesOf } from "../../support/messages/records.js";
import { atSea, inYard, SECOND } from "../../support/port-call.js";

const officer = (rule = {}) => ({ officer: [{ on: "declaration", afterMinutes: "30", ...rule }] });

test("class 2 waits for CEA, whose permit reaches the broker later", () => {
  const centre = yard(ofClass("2"));
  expect(clear(centre).sent).toEqual(["*SIDC 1ABRK", "SZZ2030 1ABRK", "SZZ2030 1ACUS"]);
  expect(statesOf(centre)).toEqual(["IMPORT DECLARED"]);
  const [permit] = centre.accepts("1ACUS", "CEA", numbered()).all("SAD1AG2");
  expect(permit).toMatchObject({ header: { destination: "Z" }, items: { examinationEndDate: "20260401" } });
  centre.refuses("1ACUS", "CEA", numbered(), "E9003-ICN -0000");
});

test("class 3 tells the yard, and its containers go to be inspected, all B/Ls together", () => {
  const centre = inYard([{}, SECOND], { registry: ofClass("3") });
  const billNumbers = ["DEMO0001", "DEMO0002"];
  expect(clear(centre, { billNumbers, packages: "200" }).one("SAD4881", "1ACYD").billNumbers).toEqual(billNumbers);
  expect(statesOf(centre)).toContain("INSPECTION ORDERED");
  centre.accepts("1ACUS", "ZCI", zci());
  centre.accepts("1AWHS", "BIA", biaInspected());
  expect(centre.accepts("1AWHS", "ICG", { billNumber: "DEMO0002" }).items.bondedArea).toBe("1AWHS");
  const told = centre.accepts("1ACUS", "CEA", numbered()).all("SAD4311");
  expect(told.map(({ to }) => to)).toEqual(["1ACYD", "1AWHS"]);
  expect(statesOf(centre)).not.toContain("INSPECTION ORDERED");
});

describe("CKO", () => {
  const inspect = numbered(undefined, { examinationClass: "3" });

  test("takes back a slip until the inspection has ended", () => {
    const centre = lodged(undefined, DIRECT);
    expect(centre.accepts("1ACUS", "CKO", inspect).sent.slice(1)).toEqual([
      "SZZ2030 1ABRK",
      "SZZ2030 1ACUS",
      "SAD4881 1ACYD",
    ]);
    centre.refuses("1ACUS", "RCC", numbered(), "E9103-ICN -0000");
    expect(centre.accepts("1ACUS", "CEA", numbered()).sent).toContain("SAF0010 1ABRK");
  });

  test("comes too late after the payment or the permit", () => {
    lodged().refuses("1ACUS", "CKO", inspect, "E9003-ICN -0000");
    const paid = lodged(undefined, DIRECT);
    paid.setClock("2026-04-01T21:00");
    paid.accepts("1ACUS", "RCC", numbered());
    paid.refuses("1ACUS", "CKO", inspect, "E9102-ICN -0000");
  });
});

describe("the scripted officer", () => {
  test.each(["2", "3"])("ends class %s after its minutes", (examinationClass) => {
    const centre = lodged({ ...ofClass(examinationClass), ...officer() });
    expect(centre.setClock("2026-04-01T10:29").sent).toEqual([]);
    expect(centre.setClock("2026-04-01T10:30").sent).toEqual(["*SCEA 1ACUS", "SAD1AG2 1ABRK", "SAD4311 1ACYD"]);
  });

  test.each([
    [ofClass("2"), { class: "3" }],
    [ofClass("2"), { direction: "export" }],
    [{}, {}],
  ])("leaves %j alone under the rule %j", (registry, rule) => {
    expect(lodged({ ...registry, ...officer(rule) }).setClock("2026-04-01T12:00").sent).toEqual([]);
  });

  test("starts anew with a change", () => {
    const centre = lodged({ ...ofClass("2"), ...officer() });
    centre.setClock("2026-04-01T10:20");
    centre.accepts("1ABRK", "IDA01", fullIda(numbered()));
    centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE));
    expect(centre.setClock("2026-04-01T10:49").sent).toEqual([]);
    expect(centre.setClock("2026-04-01T10:50").one("SAD1AG2").declarationNumber).toBe(FIRST_CHANGE);
  });
});

describe("a number", () => {
  const itemsOf = (procedure) =>
    procedure === "IDA01"
      ? fullIda(numbered())
      : numbered(undefined, procedure === "CKO" ? { examinationClass: "2" } : {});
  const CUSTOMS = ["CEA", "CKO", "RCC", "MP2"];

  test.each([...CUSTOMS, "IDB", "CCA", "IDA01", "IDE", "COW", "ROW", "IID"])("must be known to %s", (procedure) => {
    yard().refuses(CUSTOMS.includes(procedure) ? "1ACUS" : "1ABRK", procedure, itemsOf(procedure), "E9001-ICN -0000");
  });

  test.each(["CEA", "CKO", "RCC"])("must be of the office that sends %s", (procedure) => {
    lodged(ofClass("2")).refuses("2ACUS", procedure, itemsOf(procedure), "U9001-ICN -0000");
  });

  test.each(["IDB", "CCA", "IDA01", "IDE", "IID"])("must be the business of the broker that sends %s", (procedure) => {
    lodged(SECOND_BROKER).refuses("1ABR2", procedure, itemsOf(procedure), "U9001-ICN -0000");
  });

  test.each(["CEA", "CKO", "IDA01"])("must have been lodged for %s", (procedure) => {
    const centre = yard();
    centre.accepts("1ABRK", "IDA", fullIda());
    centre.refuses(procedure === "IDA01" ? "1ABRK" : "1ACUS", procedure, itemsOf(procedure), "E9002-ICN -0000");
  });
});

test("a declaration goes to the office that it names", () => {
  const centre = lodged(ofClass("2"), { customsOffice: "2A" });
  centre.accepts("2ACUS", "CEA", numbered());
  expect(shown(centre)).toMatchObject({ customsOffice: "2A", storageOffice: "1A", officeName: "YOKOHAMA" });
});

describe("a withdrawal, which PAI records", () => {
  const withdrawal = (changes = {}) => ({ processType: "9", kind: "WDR", permitNumber: FIRST_DECLARATION, ...changes });

  test.each(["", "Z"])("ends a declaration with condition '%s', and frees its cargo", (condition) => {
    const centre = (condition ? atSea : inYard)([{}], { registry: ofClass("2") });
    clear(centre, {}, condition);
    centre.accepts("1ACUS", "PAI", withdrawal());
    expect([shown(centre).state, statesOf(centre)]).toEqual(["X", []]);
    clear(centre, {}, condition);
    centre.refuses("1ABRK", "IDC", numbered(), "E9022-ICN -0000");
    centre.refuses("1ABRK", "IDD", numbered(), "E9004-ICN -0000");
    centre.refuses("1ABRK", "IDA01", fullIda(numbered()), "E9006-ICN -0000");
    centre.refuses("1ACUS", "CEA", numbered(), "E9004-ICN -0000");
    centre.refuses("1ACUS", "CKO", numbered(undefined, { examinationClass: "2" }), "E9004-ICN -0000");
    centre.refuses("1ACUS", "PAI", withdrawal(), "E9014-PERM-0000");
  });

  test("can be cancelled, and the declaration is then lodged again", () => {
    const centre = lodged(ofClass("2"));
    const cancellation = withdrawal({ processType: "1" });
    centre.refuses("1ACUS", "PAI", cancellation, "E9015-PERM-0000");
    centre.accepts("1ACUS", "PAI", withdrawal());
    centre.refuses("2ACUS", "PAI", cancellation, "U9011-PERM-0000");
    centre.accepts("1ACUS", "PAI", cancellation);
    expect(shown(centre)).toMatchObject({ state: "R", examinationClass: "" });
    centre.accepts("1ABRK", "IDC", numbered());
    expect(centre.accepts("1ACUS", "CEA", numbered()).sent).toContain("SAD1AG2 1ABRK");
  });

  test("is for the office's declarations between their lodging and their permit", () => {
    const centre = yard();
    centre.refuses("1ACUS", "PAI", withdrawal(), "E9011-PERM-0000");
    centre.accepts("1ABRK", "IDA", fullIda());
    centre.refuses("1ACUS", "PAI", withdrawal(), "E9012-PERM-0000");
    centre.accepts("1ABRK", "IDC", numbered());
    centre.refuses("2ACUS", "PAI", withdrawal(), "U9011-PERM-0000");
    centre.refuses("1ACUS", "PAI", withdrawal(), "E9013-PERM-0000");
  });
});
