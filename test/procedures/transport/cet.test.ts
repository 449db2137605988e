import { expect, test } from "vitest";
import { billsOf, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { inYard, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const cet = { transportNumber: FIRST_TRANSPORT };
const fireworks = { goods: "TOY FIREWORKS (BOXED)" };

test.each([
  [{}, true],
  [{ procedure: "OLC", declarant: "1ABRK" }, true],
  [{ declarant: "1ABRK", destination: "2AWHS" }, false],
  [{ destination: "1AWHS" }, true],
  [{ goods: "COTTON*" }, true],
  [{ goods: "COTTON" }, false],
  [{ billNumber: "*01" }, true],
  [{ billNumber: "DEMO...1" }, false],
])("the rule %j selects the declaration: %s", (rule, isSelected) => {
  const reply = inYard([{}], { registry: { examinations: [rule] } }).accepts("1ABRK", "OLC", olc());
  expect(reply.sent[1]).toBe(isSelected ? "SZZ4000 1ABRK" : "SAS0371 1ABRK");
});

test("a rule must name a known declarant", () => {
  const registry = { examinations: [{ declarant: "9ZZZZ" }] };
  expect(() => new TestCentre({ registry })).toThrow(/examinations\.0\.declarant: "9ZZZZ" is unknown/);
});

test("an examined declaration holds the cargo until its office approves it", () => {
  const centre = inYard([fireworks]);
  centre.refuses("1ACUS", "CET", cet, "E9001-OLT -0000");
  const declared = centre.accepts("1ABRK", "OLC", olc());
  expect(declared.sent).toEqual(["*SOLC 1ABRK", "SZZ4000 1ABRK", "SZZ4000 1ACUS"]);
  expect(declared.one("SZZ4000", "1ACUS")).toMatchObject({ examination: "2", approvalDate: "", bills: [fireworks] });
  centre.refuses("1ACYD", "CYO", cyo(), "E9010-0000-0000");
  centre.refuses("2ACUS", "CET", cet, "U9001-OLT -0000");

  centre.setClock("2026-04-02T09:00");
  const approved = centre.accepts("1ACUS", "CET", cet);
  expect(approved.sent).toEqual(["*SCET 1ACUS", "SAS0371 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"]);
  expect(approved.one("SAS0371")).toMatchObject({
    examination: "2",
    declarationDate: "20260401",
    approvalDate: "20260402",
  });
  centre.refuses("1ACUS", "CET", cet, "E9002-OLT -0000");
  centre.accepts("1ACYD", "CYO", cyo({ carryOutDate: "20260402" }));
});

test("one B/L selects the whole declaration", () => {
  const centre = inYard([{}, { ...SECOND, ...fireworks }]);
  centre.accepts("1ABRK", "OLC", olc({ bills: billsOf("DEMO0001", "DEMO0002") }));
  expect(centre.accepts("1ACUS", "CET", cet).sent.slice(1)).toEqual([
    "SAS0381 1ABRK",
    "SAS0421 1ACYD",
    "SAS0421 1AWHS",
  ]);
});
