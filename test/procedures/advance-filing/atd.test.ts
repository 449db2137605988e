import { expect, test } from "vitest";
import { amr, atd } from "../../support/messages/advance-filing.js";
import { message, TestCentre } from "../../support/test-centre.js";

test("the input has the real 12 lines", () => {
  const bytes = message("1ACAR", "ATD", atd({ loadingPortSuffix: "1", relaxedArea: "Y" }));
  expect(bytes.toString("latin1").split("\r\n").slice(1, -1)).toEqual([
    ...["9", " ".repeat(16), "DEMO1    ", "001E      ", "DEMO", "KRPUS", "1"],
    ...["20260403", "1800", "+0900", "Y"],
  ]);
});

test.each([
  ["1ANVO", {}, "U0003-0000-0000"],
  ["1ACAR", { processType: "" }, "S0001-KND -0000"],
  ["1ACAR", { processType: "1" }, "S0002-KND -0000"],
  ["1AOVS", {}, "S0003-SPI -0000"],
  ["1AOVS", { serviceProvider: "9ZZZZ001DEMOPASS" }, "S0004-SPI -0000"],
  ["1AOVS", { serviceProvider: "1ASPY001DEMOPASS" }, "S0005-SPI -0000"],
  ["1AOVS", { serviceProvider: "1ASPX001MISTAKEN" }, "S0006-SPI -0000"],
  ["1ACAR", { serviceProvider: "1ASPX001DEMOPASS" }, "S0007-SPI -0000"],
  ["1ACAR", { vessel: "" }, "S0008-SEN -0000"],
  ["1ACAR", { voyage: "" }, "S0009-VOY -0000"],
  ["1ACAR", { carrier: "" }, "S0010-SCA -0000"],
  ["1ACA2", {}, "S0011-SCA -0000"],
  ["1ACAR", { loadingPort: "" }, "S0012-LPR -0000"],
  ["1ACAR", { carrier: "DEMH" }, "S9101-SCA -0000"],
  ["1AAGT", { carrier: "SMPL" }, "U9001-SCA -0000"],
  ["1ACAR", { processType: "5" }, "E9002-SEN -0000"],
])("%s sending %o gets %s", (user, changes, slot) => {
  const users = { "1ASPY": { role: "serviceProvider", name: "SAMPLE FILING", password: "DEMOPASS" } };
  new TestCentre({ registry: { users } }).refuses(user, "ATD", atd(changes), slot);
});

test("a departure is reported once", () => {
  const centre = new TestCentre();
  expect(centre.accepts("1AAGT", "ATD", atd()).sent).toEqual(["*SATD 1AAGT"]);
  centre.refuses("1ACAR", "ATD", atd(), "E9001-SEN -0000");
});

test("customs hears of it once at each discharge port", () => {
  const centre = new TestCentre();
  for (const [serial, dischargePort] of ["JPTYO", "JPTYO", "JPYOK"].entries())
    centre.accepts("1ACAR", "AMR", amr({ billNumber: `DEMO${serial}`, dischargePort }));
  expect(centre.accepts("1ACAR", "ATD", atd()).sent).toEqual(["*SATD 1ACAR", "SZZ0030 1ACUS", "SZZ0030 2ACUS"]);
});

test("customs as the sender gets only its own discrepancy notice", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  expect(centre.accepts("1ACUS", "ATD", atd()).sent).toEqual(["*SATD 1ACUS", "SZZ0030 1ACUS", "SZZ0020 1ACUS"]);
});

test("SAS108 has its items on the real lines", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  const [{ lines }] = centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" })).all("SAS1080");
  const at = (line) => lines[line - 2].trim();
  expect([2, 3, 11, 15, 16, 17, 18, 19].map(at)).toEqual(["DEMO1", "001E", "JPTYO", "DEMO0001", "H", "", "", "T"]);
});

test.each([
  [100, ""],
  [101, "Y"],
])("SAS108 lists 100 of %i B/Ls", (count, overflow) => {
  const centre = new TestCentre();
  for (let serial = 1; serial <= count; serial++) centre.accepts("1ACAR", "AMR", amr({ billNumber: `DEMO${serial}` }));
  const notice = centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" })).one("SAS1080");
  expect(notice).toMatchObject({ billCount: String(count), overflow });
  expect(notice.bills).toHaveLength(100);
});
