import { expect, test } from "vitest";
import { ahr, amr, sailing } from "../../support/messages/advance-filing.js";
import { placing } from "../../support/messages/advance-notices.js";
import { message, TestCentre } from "../../support/test-centre.js";

const inquiry = { inquiryType: "E", masterBillNumber: "DEMO0001" };

test("SAS128 has the published items, byte for byte", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M", dischargePortSuffix: "2" }));
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002", voyage: "OTHER" }));
  centre.accepts("1ANVO", "AHR", ahr());
  const [{ header, lines }] = centre.accepts("1ACAR", "IML", inquiry).outputs;

  expect(header).toMatchObject({ outputCode: "SAS1281", class: "M", subject: "DEMO0001" });
  const house = (number) => [number.padEnd(35), " ", " ", "   ", " ", " "];
  expect(lines).toEqual([
    ...["00000-0000-0000".padEnd(75), "E", "DEMO0001".padEnd(35), "DEMO1    ", "001E      ", "DEMO", "KRPUS", " "],
    ...["JPTYO", "2", "20260403", "1800", "        ", "    ", "20260406", "20260401", "1000", " ", "S", " ", "   "],
    ...house("DEMH0001"),
    ...house("DEMH0002"),
  ]);
});

test("a master that is not filed shows M and the vessel of its first house", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002" }));
  centre.accepts("1ANVO", "AHR", ahr({ vessel: "DEMO2" }));
  const { items } = centre.accepts("1ACUS", "IML", inquiry);
  expect(items).toMatchObject({ vessel: "DEMO2", masterMissing: "M", filingDate: "", plannedDepartureDate: "" });
});

test("type G under a master that is not filed shows the vessel of the first house that it lists", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002", voyage: "OTHER" }));
  centre.accepts("1ACUS", "CDN01", placing("HLD", "DEMH0002"));
  const { items } = centre.accepts("1ANVO", "IML", { ...inquiry, inquiryType: "G" });
  expect(items).toMatchObject({ voyage: "OTHER", houses: [{ houseBillNumber: "DEMH0002", noticeCode: "HLD" }] });
});

test.each(["1ACUS", "1ACA2", "1AAGT", "1ANV2", "1ASPX"])("%s sees every house of the master that it names", (user) => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ANV2", "AHR", ahr({ houseBillNumber: "SMPH0001" }));
  const { houses } = centre.accepts(user, "IML", inquiry).items;
  expect(houses).toMatchObject([{ houseBillNumber: "DEMH0001" }, { houseBillNumber: "SMPH0001" }]);
});

test.each([
  [{ inquiryType: "A" }, ["SEN ", "VOY ", "SCA ", "LPR "], "S9001"],
  [{ inquiryType: "D" }, ["SEN ", "VOY ", "SCA "], "S9001"],
  [{ inquiryType: "E" }, ["MBLN"], "S9001"],
  [{ inquiryType: "H", ...sailing, masterBillNumber: "DEMO0001" }, ["MBLN"], "S9008"],
])("the items of %o do not suit its type", (items, ids, code) => {
  new TestCentre().refuses("1ACAR", "IML", items, ...ids.map((id) => `${code}-${id}-0000`));
});

test.each([
  ["A\r", "KBN "],
  ["DEMO1", "SEN "],
  ["001E", "VOY "],
  ["DEMO\r", "SCA "],
  ["KRPUS", "LPR "],
  ["DEMO0001", "MBLN", { inquiryType: "E", masterBillNumber: "DEMO0001" }],
])("a bad character in place of one of %j gets S0900", (value, id, items = { inquiryType: "A", ...sailing }) => {
  const text = message("1ACAR", "IML", items).toString("latin1");
  const bytes = Buffer.from(text.replace(`\n${value}`, `\n^${value.slice(1)}`), "latin1");
  expect(new TestCentre().sendBytes(bytes).results).toEqual([`S0900-${id}-0000`]);
});

test.each([
  [{}, "E9001-0000-0000"],
  [{ carrier: "XXXX" }, "S0001-SCA -0000"],
  [{ loadingPort: "XXXXX" }, "S0003-LPR -0000"],
  [{ loadingPort: "KRPUS", loadingPortSuffix: "0" }, "S0004-LED -0000"],
  [{ dischargePort: "XXXXX" }, "S0005-DPR -0000"],
  [{ dischargePort: "JPTYO", dischargePortSuffix: "A" }, "S0006-EDA -0000"],
])("%o is refused in SAS126", (change, slot) => {
  expect(new TestCentre().refuses("1ACAR", "IML", { ...inquiry, ...change }, slot).sent).toEqual(["SAS1261 1ACAR"]);
});
