import { expect, test } from "vitest";
import { AWB, AWB2, airState, awbsOf, consignment, hch01, olt } from "../../support/messages/air.js";
import { message, TestCentre } from "../../support/test-centre.js";
import { imported, lyingAt } from "./airport.js";

const house = (changes = {}) => consignment("HOUSE1", changes);
const hpk = (...houses) => ({ awbNumber: AWB, houses });
const ofHouse = olt({ awbs: awbsOf("HOUSE1") });

test("the items have the widths that brokers' systems send", () => {
  const lines = message("1ACON", "HCH01", hch01()).toString().split("\r\n").slice(1, -1);
  const [once, repeated] = [
    [5, 2, 20, 1, 6, 5, 3, 3, 1],
    [20, 6, 8, 3, 21, 3, 3, 5, 1, 3, 70, 105, 14, 17, 70, 105, 14],
  ];
  expect(lines.map(({ length }) => length)).toEqual([...once, ...repeated]);
});

test.each([
  ["HPK", hpk(house())],
  ["PKG", house()],
])("a house is nowhere until %s carries it in, and is counted once", (procedure, items) => {
  const centre = imported();
  expect(centre.accepts("1ACON", "HCH01", hch01()).sent).toEqual(["*AHCH01 1ACON"]);
  centre.refuses("1ACON", "OLT", ofHouse, "E9006-AWBN-0001");
  centre.accepts("1AAWH", procedure, items);
  expect(lyingAt(centre, "1AAWH", "HOUSE1")).toMatchObject({ packages: "10", totalPackages: "10", weight: "120.5" });
});

test("registered houses may be confirmed in several messages, each once, where the MAWB came in", () => {
  const centre = imported();
  centre.accepts("1ACON", "HCH01", hch01([house(), consignment("HOUSE2")]));
  centre.refuses("1AAWH", "HPK", { ...hpk(house()), awbNumber: AWB2 }, "E9002-AWBN-0001");
  centre.accepts("1AAWH", "HPK", hpk(house()));
  centre.refuses("1AAWH", "HPK", hpk(house()), "E9001-MAWB-0000");
  centre.refuses("2AAWH", "HPK", hpk(consignment("HOUSE2")), "E9001-MAWB-0000");
  centre.accepts("1AAWH", "HPK", hpk(consignment("HOUSE2", { packages: "4" })));
  expect(lyingAt(centre, "1AAWH", "HOUSE2")).toMatchObject({ packages: "4", totalPackages: "10" });
  centre.refuses("1AAWH", "HPK", hpk(consignment("HOUSE2", { packages: "999999" })), "E9003-PCKS-0001");
});

test.each([true, false])(
  "too many packages are a mismatch until HCH01 is corrected (registered first: %s)",
  (first) => {
    const centre = imported();
    const steps = [
      ["1ACON", "HCH01", hch01()],
      ["1AAWH", "HPK", hpk(house({ packages: "11" }))],
    ];
    for (const step of first ? steps : steps.reverse()) centre.accepts(...step);
    centre.refuses("1ACON", "OLT", ofHouse, "E9020-AWBN-0001");
    centre.accepts("1ACON", "HCH01", hch01([house({ packages: "11", weight: "100", weightUnit: "LBR" })]));
    expect(lyingAt(centre, "1AAWH", "HOUSE1")).toMatchObject({ totalPackages: "11", weight: "45.4" });
  },
);

test.each([
  [hch01(undefined, { flightDate: "31APR" }), "S9101-FLT2-0000"],
  [hch01(undefined, { flightDate: "0401" }), "S9101-FLT2-0000"],
  [hch01([house(), consignment(AWB)]), "R9101-HAWB-0002"],
  [hch01([house({ weight: "1000", weightUnit: "TNE" })]), "R9102-WGHT-0001"],
])("bad items are refused: %#", (items, slot) => {
  new TestCentre().refuses("1ACON", "HCH01", items, slot);
});

test("a house stays its registrant's and its master's, and is fixed once declared", () => {
  const centre = imported();
  centre.accepts("1ACON", "HCH01", hch01());
  centre.refuses("1ABRK", "HCH01", hch01(), "U9001-HAWB-0001");
  centre.accepts("1AAWH", "HPK", hpk(house()));
  centre.refuses("1ACON", "HCH01", hch01(undefined, { masterAwbNumber: AWB2 }), "E9001-HAWB-0001");
  centre.accepts("1ACUS", "ZAS", airState("DCL", { awbNumber: "HOUSE1" }));
  centre.refuses("1ACON", "HCH01", hch01(), "E9002-HAWB-0001");
});
