import { expect, test } from "vitest";
import { FIRST_DECLARATION, ida } from "../../support/messages/customs.js";
import { TestCentre } from "../../support/test-centre.js";

test("each registration gets a number of its own, before the B/L is known", () => {
  const centre = new TestCentre();
  const first = centre.accepts("1ABRK", "IDA", ida());
  expect(first.sent).toEqual(["*SIDA 1ABRK"]);
  expect(first.items).toMatchObject({ declarationNumber: FIRST_DECLARATION, billNumber: "DEMO0001" });
  expect(centre.accepts("1ABRK", "IDA", ida({ kind: "S" })).items.declarationNumber).toBe("31000000020");
});

test("the discharge port is in Japan", () => {
  new TestCentre().refuses("1ABRK", "IDA", ida({ dischargePort: "KRPUS" }), "S9101-DPR -0000");
});
