import { describe, expect, test } from "vitest";
import { ahr, amr, atd, sailing } from "../../support/messages/advance-filing.js";
import { TestCentre } from "../../support/test-centre.js";

const NOTHING = "E9001-0000-0000";
const serviceProvider = "1ASPX001DEMOPASS";
const registry = { users: { "1AOVN": { role: "nvocc", password: "DEMOPASS", serviceProvider: "1ASPX" } } };
const inquiry = (inquiryType, changes = {}) => ({ inquiryType, ...sailing, ...changes });
const numbers = ({ bills }) => bills.map(({ billNumber }) => billNumber).join(" ");
const list = (centre, user, type, changes = {}) => numbers(centre.accepts(user, "IML", inquiry(type, changes)).items);
const house = (houseBillNumber, masterBillNumber, changes = {}) =>
  ahr({ houseBillNumber, masterBillNumber, ...changes });

/** DEMO1 has houses of two NVOCCs, DEMO2 none, and DEMO3 is known only through its house. */
function filed() {
  const centre = new TestCentre({ registry });
  centre.accepts("1ACAR", "AMR", amr({ billNumber: "DEMO2", dischargePort: "JPYOK", notifiedUsers: ["1ACA2"] }));
  centre.accepts("1AAGT", "AMR", amr({ billNumber: "DEMO1", masterFlag: "M" }));
  centre.accepts("1ANV2", "AHR", house("SMPH1", "DEMO1"));
  centre.accepts("1ANVO", "AHR", house("DEMH1", "DEMO1"));
  centre.accepts("1ANVO", "AHR", house("DEMH3", "DEMO3", { notifiedUsers: ["1ANV2"] }));
  return centre;
}

describe("type A", () => {
  const everything = "DEMO1 DEMH1 SMPH1 DEMO2 DEMO3 DEMH3";

  test.each([
    ["1ACUS", {}, everything],
    ["1ACUS", { dischargePort: "JPYOK" }, "DEMO2"],
    ["1ACAR", {}, everything],
    ["1ACA2", {}, "DEMO2"],
    ["1AAGT", {}, "DEMO1 DEMH1 SMPH1"],
    ["1AAGT", { dischargePort: "JPTYO" }, "DEMO1 DEMH1 SMPH1 DEMO3 DEMH3"],
    ["1ANVO", {}, "DEMO1 DEMH1 DEMO3 DEMH3"],
    ["1ANV2", {}, "DEMO1 SMPH1 DEMO3 DEMH3"],
  ])("%s asking with %o sees %s", (user, changes, expected) => {
    expect(list(filed(), user, "A", changes)).toBe(expected);
  });

  test("a service provider sees what was filed or reported through it", () => {
    const centre = filed();
    centre.refuses("1ASPX", "IML", inquiry("A"), NOTHING);
    centre.accepts("1AOVN", "AHR", house("DEMH2", "DEMO1", { serviceProvider }));
    centre.accepts("1AOVS", "AMR", amr({ billNumber: "DEMO3", serviceProvider }));
    expect(list(centre, "1ASPX", "A")).toBe("DEMO1 DEMH2 DEMO3 DEMH3");
    centre.accepts("1AOVS", "ATD", atd({ serviceProvider }));
    expect(list(centre, "1ASPX", "A")).toBe("DEMO1 DEMH1 DEMH2 SMPH1 DEMO2 DEMO3 DEMH3");
  });

  test("a house is listed under its master's vessel, not its own", () => {
    const centre = filed();
    centre.accepts("1ANVO", "AHR", house("DEMH2", "DEMO2", { voyage: "OTHER" }));
    centre.refuses("1ACUS", "IML", inquiry("A", { voyage: "OTHER" }), NOTHING);
    expect(centre.accepts("1ACA2", "IML", inquiry("A")).one("SAS1261").bills).toMatchObject([
      { billNumber: "DEMO2", filingKind: "M", vesselMismatch: "S", filingDate: "20260401", departureReported: "" },
      { billNumber: "DEMH2", filingKind: "H", masterBillNumber: "DEMO2" },
    ]);
  });
});

test.each([
  ["1AAGT", inquiry("A", { dischargePort: "JPYOK" }), "U9001-SCA -0000"],
  ["1AAGT", { inquiryType: "E", masterBillNumber: "DEMO1", dischargePort: "JPYOK" }, "U9001-SCA -0000"],
  ["1ACUS", inquiry("A", { carrier: "DEMH" }), "S0002-SCA -0000"],
  ["1ANVO", inquiry("H"), "S0007-KBN -0000"],
  ["1ACUS", inquiry("A", { loadingPortSuffix: "1" }), NOTHING],
  ["1ACUS", inquiry("H", { dischargePort: "JPTYO", dischargePortSuffix: "1" }), NOTHING],
  ["1ACUS", inquiry("C"), NOTHING],
  ["1ACUS", inquiry("D", { voyage: "OTHER" }), "E9002-0000-0000"],
])("%s asking %o gets %s", (user, items, slot) => {
  expect(filed().refuses(user, "IML", items, slot).sent).toEqual([`SAS1261 ${user}`]);
});

test("types B and F list what has a discrepancy, B under its master", () => {
  const centre = filed();
  const late = { inquiryType: "F", masterBillNumber: "DEMO1" };
  centre.setClock("2026-04-03T10:00");
  centre.accepts("1ANVO", "AHR", house("DEMH2", "DEMO1"));
  expect(list(centre, "1ACUS", "B")).toBe("DEMO3");
  centre.refuses("1ACUS", "IML", late, NOTHING);

  centre.accepts("1ACAR", "ATD", atd());
  expect(list(centre, "1ACUS", "B")).toBe("DEMO1 DEMH2 DEMO3");
  expect(centre.accepts("1ANVO", "IML", late).one("SAS1281")).toMatchObject({
    departureDate: "20260403",
    departureTime: "1800",
    late: "",
    houses: [{ houseBillNumber: "DEMH2", departureReported: "Y", late: "T" }],
  });
});

test("type D lists each loading port with its departure", () => {
  const centre = filed();
  centre.accepts("1ACAR", "AMR", amr({ loadingPort: "CNSHA" }));
  centre.accepts("1ACAR", "ATD", atd());
  const reply = centre.accepts("1ANVO", "IML", inquiry("D", { loadingPort: "" }));
  expect(reply.sent).toEqual(["SAS1270 1ANVO"]);
  expect(reply.items.ports).toMatchObject([
    { loadingPort: "CNSHA", departureReported: "", departureDate: "" },
    { loadingPort: "KRPUS", departureReported: "Y", departureDate: "20260403", gmtOffset: "+0900" },
  ]);
  expect(centre.accepts("1ANVO", "IML", inquiry("D")).items.ports).toHaveLength(1);
});

test("type D goes on to a second page after 100 calls", () => {
  const centre = new TestCentre();
  const ports = "CNNGB CNSHA CNTAO DEHAM HKHKG KRPUS NLRTM SGSIN THLCH TWKHH USLAX".split(" ");
  const calls = ports.flatMap((loadingPort) =>
    ["", ..."123456789"].map((loadingPortSuffix) => ({ loadingPort, loadingPortSuffix })),
  );
  for (const [index, call] of calls.entries())
    centre.accepts("1ACAR", "AMR", amr({ billNumber: `DEMO${index}`, ...call }));
  const pages = centre.pages("1ACAR", "IML", inquiry("D", { loadingPort: "" })).map(({ items }) => items.ports);
  expect(pages).toMatchObject([calls.slice(0, 100), calls.slice(100)]);
});

test("type H lists and counts the filed ocean B/Ls", () => {
  const centre = filed();
  const reply = centre.accepts("1ACAR", "IML", inquiry("H"));
  expect(reply.sent).toEqual(["SAS1470 1ACAR"]);
  expect(reply.items).toMatchObject({ billCount: "2", bills: [{ filingKind: "M" }, { filingKind: "O" }] });
  expect(list(centre, "1ACA2", "H")).toBe("DEMO2");
});

test("long lists continue, after an ocean B/L or among its houses", () => {
  const centre = new TestCentre();
  const oceans = Array.from({ length: 101 }, (_, index) => `DEMO${100 + index}`);
  for (const billNumber of oceans) centre.accepts("1ACAR", "AMR", amr({ billNumber }));
  const pages = (type) => centre.pages("1ACAR", "IML", inquiry(type)).map(({ items }) => items);

  expect(centre.accepts("1ACAR", "IML", inquiry("H")).warnings).toHaveLength(1);
  expect(pages("H").map(({ billCount }) => billCount)).toEqual(["101", "101"]);
  for (const type of "AH") expect(pages(type).map(numbers)).toEqual([oceans.slice(0, 100).join(" "), "DEMO200"]);

  for (const number of ["DEMH1", "DEMH2"]) centre.accepts("1ANVO", "AHR", house(number, "DEMO198"));
  expect(pages("A").map(numbers)).toEqual([`${oceans.slice(0, 99).join(" ")} DEMH1`, "DEMH2 DEMO199 DEMO200"]);
});
