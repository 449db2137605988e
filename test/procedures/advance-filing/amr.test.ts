import { expect, test } from "vitest";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { message, TestCentre } from "../../support/test-centre.js";

test("the input has the real 131 lines", () => {
  const party = [17, 70, 175, 70, 35, 35, 35, 9, 2, 14];
  const widths = [
    [398, 1, 16, 1, 210, 9, 35, 2, 10, 10, 4, 5, 20, 1, 35, 8, 4, 5, 1, 1, 5, 5, 5, 5, 1, 8, 5, 5, 20, 5, 20, 5, 20],
    [party, party, party, party],
    [350, 6, 140, 8, 3, 10, 3, 10, 3, 10, 3, 2, 3, Array(10).fill(4), 18, 3, 18, 3],
    [11, 3, 3, 2, 8, 8, 2, 5, 35, Array(5).fill(2), 140, 20],
    [12, Array(6).fill(15), 3, 2, 2, 2, 3, 3, 1, 1],
  ].flat(2);
  const lines = message("1ACAR", "AMR", amr()).toString("latin1").split("\r\n").slice(0, -1);
  expect(widths).toHaveLength(131);
  expect(lines.map((line) => line.length)).toEqual(widths);
  const at = (line) => lines[line - 1].trim();
  expect([6, 12, 15, 16, 17, 24, 35, 74, 117].map(at)).toEqual([
    ...["DEMO1", "KRPUS", "DEMO0001", "20260403", "1800", "JPTYO"],
    ...["HANBIT TEXTILE", "COTTON TOWELS", "DEMU0000016"],
  ]);
});

test("the notice carries the B/L number on line 3", () => {
  const { lines, header } = new TestCentre().accepts("1ACAR", "AMR", amr()).outputs[0];
  expect(lines[1]).toBe("DEMO0001".padEnd(35));
  expect(header).toMatchObject({ outputCode: "*SAMR", subject: "00000-0000-0000 DEMO0001" });
});

test("the notice says whether houses are filed", () => {
  const centre = new TestCentre();
  const file = (billNumber, masterFlag) =>
    centre.accepts("1ACAR", "AMR", amr({ billNumber, masterFlag })).items.mismatch;
  centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0003" }));
  centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0004", houseBillNumber: "DEMH0002" }));
  expect([file("DEMO0001", ""), file("DEMO0002", "M"), file("DEMO0003", "M"), file("DEMO0004", "")]).toEqual([
    "",
    "3",
    "",
    "1",
  ]);
});

test("an agent files for its carrier at its port, and anywhere abroad", () => {
  const centre = new TestCentre();
  centre.accepts("1AAGT", "AMR", amr());
  centre.accepts("1AAGT", "AMR", amr({ billNumber: "DEMO0002", dischargePort: "USLAX" }));
  centre.refuses("1AAGT", "AMR", amr({ billNumber: "DEMO0003", dischargePort: "JPYOK" }), "U9002-SCA -0000");
});

test("an agent cannot take a B/L from another port by filing it afresh", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ dischargePort: "JPYOK" }));
  centre.refuses("1AAGT", "AMR", amr({ voyage: "002E" }), "U9002-SCA -0000");
  centre.accepts("1ACAR", "AMR", amr({ voyage: "002E" }));
});

test("a carrier files only its own B/Ls", () => {
  new TestCentre().refuses("1ACA2", "AMR", amr(), "U9001-SCA -0000");
  new TestCentre().refuses("1ACAR", "AMR", amr({ billNumber: "SMPL0001" }), "R9105-BLN -0000");
});

test("a number is filed once, as a master or as a house", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr());
  centre.refuses("1ACAR", "AMR", amr(), "E9001-BLN -0000");
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMO0002" }));
  centre.refuses("1ACAR", "AMR", amr({ billNumber: "DEMO0002" }), "E9002-BLN -0000");
});
