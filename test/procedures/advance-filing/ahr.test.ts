import { expect, test } from "vitest";
import { ahr, amr, completion } from "../../support/messages/advance-filing.js";
import { message, TestCentre } from "../../support/test-centre.js";

test.each([
  ["not filed", undefined, "2"],
  ["filed without M", "", "1"],
  ["filed with M", "M", ""],
])("the notice tells that the master is %s", (_, masterFlag, mismatch) => {
  const centre = new TestCentre();
  if (masterFlag !== undefined) centre.accepts("1ACAR", "AMR", amr({ masterFlag }));
  const { items } = centre.accepts("1ANVO", "AHR", ahr());
  expect(items).toMatchObject({ masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001", mismatch });
});

test("the numbers must be a house's and a master's", () => {
  const centre = new TestCentre();
  centre.refuses("1ANVO", "AHR", ahr({ houseBillNumber: "XXXX0001" }), "R9105-HBLN-0000");
  centre.refuses("1ANVO", "AHR", ahr({ houseBillNumber: "DEMO0001" }), "R9106-MBLN-0000", "R9106-HBLN-0000");
  centre.accepts("1ANVO", "AHR", ahr());
  centre.refuses("1ANVO", "AHR", ahr(), "E9001-HBLN-0000");
  centre.refuses("1ANVO", "AHR", ahr({ masterBillNumber: "DEMH0001", houseBillNumber: "DEMH0002" }), "E9002-MBLN-0000");
});

test("a master takes 99 houses", () => {
  const centre = new TestCentre();
  for (let serial = 1; serial <= 99; serial++)
    centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: `DEMH${serial}` }));
  centre.refuses("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH100" }), "E9003-MBLN-0000");
  const list = centre.accepts("1ANVO", "IML", { inquiryType: "E", masterBillNumber: "DEMO0001" });
  expect(list.items.houses).toHaveLength(99);
});

test("completion alone needs a house, and is recorded once", () => {
  const centre = new TestCentre();
  centre.refuses("1ANVO", "AHR", completion(), "E9004-MBLN-0000");
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ANVO", "AHR", completion());
  centre.refuses("1ANVO", "AHR", completion(), "E0004-MBLN-0000");
});

test("items 2 to 17 stand on their real lines", () => {
  const lines = message("1ANVO", "AHR", ahr({ housesComplete: "E" }))
    .toString("latin1")
    .split("\r\n");
  expect(lines.slice(1, 17).map((line) => line.trim())).toEqual([
    ...["9", "", "DEMO1", "", "", "001E", "DEMO", "KRPUS", "", ""],
    ...["DEMO0001", "E", "DEMH0001", "20260403", "1800", "+0900"],
  ]);
});
