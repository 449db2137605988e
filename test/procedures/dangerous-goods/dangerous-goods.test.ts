import { describe, expect, test } from "vitest";
import { bkcCancel, bkr, bookingKey, equipment } from "../../support/messages/booking.js";
import { goods as cargo } from "../../support/messages/cargo.js";
import { TestCentre } from "../../support/test-centre.js";

const voyage = { carrier: "DEMO", vessel: "DEMO1", voyage: "002W", loadingPort: "JPTYO" };
const amount = { packages: "10", packageUnit: "CT", grossWeight: "250.5", weightUnit: "KGM" };
const paint = { unNumber: "1263", shippingName: "PAINT", imoClass: "3", ...amount, firstAid: "水で洗う" };
const cells = {
  unNumber: "3480",
  shippingName: "LITHIUM ION BATTERIES",
  imoClass: "9",
  ...amount,
  protectiveGear: "手袋",
};
const goods = {
  ...voyage,
  dischargePort: "SGSIN",
  yard: "1ACYD",
  shipperName: "DEMO EXPORTS",
  articles: [paint, cells],
};

const numberOf = (serial) => `46${String(serial).padStart(8, "0")}0`;
const first = { dangerousGoodsNumber: numberOf(1) };
const ddr = (changes = {}) => ({ processType: "9", ...goods, ...changes });
const correction = (changes = {}) => ddr({ processType: "5", ...first, ...changes });
const cancellation = { processType: "1", ...first };
const confirmation = (serial = 1) => ({ dangerousGoodsNumber: numberOf(serial), verdict: "3" });
const dcr = (changes = {}) => ({ processType: "9", ...voyage, cutOffDate: "20260402", cutOffTime: "1500", ...changes });
const dlr = (serials, changes = {}) => ({
  processType: "9",
  ...voyage,
  declarations: serials.map(numberOf),
  ...changes,
});

function declared() {
  const centre = new TestCentre();
  centre.accepts("1ASHP", "DDR", ddr());
  return centre;
}

function confirmed() {
  const centre = declared();
  centre.accepts("1ACYD", "DDC", confirmation());
  return centre;
}

const DECLARERS = ["1ASHP", "1AFWD", "1ANVO", "1AWHS"];
const CHECKERS = ["1ACYD", "1AAGT", "1ACAR"];

test.each([
  [["DDR", "DDR01", "DDR11"], DECLARERS],
  [["DDC", "DDC11", "DCR"], CHECKERS],
  [
    ["DCR11", "IDR"],
    [...DECLARERS, ...CHECKERS],
  ],
  [
    ["DLR", "DLR11"],
    ["1ANVO", ...CHECKERS],
  ],
])("%j are for %j", (procedures, users) => {
  const centre = new TestCentre();
  for (const procedure of procedures) {
    const isEntitled = (user) => !centre.send(user, procedure).results[0].startsWith("A0012");
    expect([...DECLARERS, ...CHECKERS, "1ABRK", "1ACUS"].filter(isEntitled)).toEqual(users);
  }
});

test.each([
  ["DDR", ddr()],
  ["DDR01", goods],
])("%s needs a Japanese port and a yard", (procedure, items) => {
  new TestCentre().refuses("1ASHP", procedure, { ...items, loadingPort: "KRPUS" }, "S9101-LPR -0000");
  new TestCentre().refuses("1ASHP", procedure, { ...items, yard: "1AWHS" }, "S9102-DGCY-0000");
});

test("DDR sends one message with a page for each article, to both yards of a correction", () => {
  const centre = new TestCentre();
  const reply = centre.accepts("1ASHP", "DDR", ddr());
  expect([reply.items.dangerousGoodsNumber, ...reply.sent.slice(1)]).toEqual([
    numberOf(1),
    "SZZ6900 1ASHP",
    "SZZ6900 1ACAR",
    "SZZ6900 1ACYD",
  ]);
  expect(reply.one("SZZ6900", "1ACAR").pages).toMatchObject([
    { page: "1", ...paint },
    { page: "2", ...cells },
  ]);
  expect(centre.accepts("1ASHP", "DDR", correction({ yard: "1ACY2" })).sent.slice(3)).toEqual([
    "SZZ6900 1ACYD",
    "SZZ6900 1ACY2",
  ]);
  expect(centre.accepts("1ASHP", "DDR", cancellation).one("SZZ6900", "1ACY2").processType).toBe("1");
  centre.refuses("1ASHP", "IDR", first, "E9001-KMN -0000");
});

test("DDR01 prints the sheet and stores nothing", () => {
  const centre = new TestCentre();
  const sheet = centre.accepts("1AFWD", "DDR01", goods).one("SZZ6910", "1AFWD");
  expect(sheet).toMatchObject({ issueDate: "20260401", issuerName: "DEMO FORWARDING", ...goods });
  centre.refuses("1AFWD", "IDR", first, "E9001-KMN -0000");
});

test.each([
  ["DDR", correction(), "1ASHP", "1AFWD"],
  ["DDR", cancellation, "1ASHP", "1AFWD"],
  ["DDR11", { processType: "5", ...first }, "1ASHP", "1AFWD"],
  ["DDC", confirmation(), "1AAGT", "1ACA2"],
  ["DDC11", first, "1ACAR", "1ACY2"],
])("%s refuses an unknown declaration, a stranger's and a confirmed one: %#", (procedure, items, user, stranger) => {
  new TestCentre().refuses(user, procedure, items, "E9001-KMN -0000");
  declared().refuses(stranger, procedure, items, "U9001-KMN -0000");
  confirmed().refuses(user, procedure, items, "E9002-KMN -0000");
});

test("a request for correction reaches the declarant, whose recalled correction answers it", () => {
  const centre = declared();
  const recalled = centre.accepts("1ACAR", "DDC11", first);
  expect([recalled.warnings, recalled.one("SZZ6950")]).toMatchObject([["W9001-0000-0000"], goods]);
  const request = centre.accepts("1ACAR", "DDC", { ...first, verdict: "2", checkRemarks: "容器等級を記入" });
  expect(request.outputs.slice(1)).toMatchObject([{ code: "SZZ6940", to: "1ASHP", header: { destination: "Z" } }]);
  expect(centre.accepts("1ASHP", "IDR", first).items).toMatchObject({ status: "2", checkRemarks: "容器等級を記入" });

  const form = centre.accepts("1ASHP", "DDR11", first);
  expect(form.warnings).toEqual(["W9001-0000-0000"]);
  centre.accepts("1ASHP", "DDR", { ...form.one("SZZ6920"), articles: [{ ...paint, packingGroup: "II" }] });
  expect(centre.accepts("1AAGT", "IDR", first).items).toMatchObject({
    status: "1",
    articles: [{ packingGroup: "II" }],
  });
  expect(centre.accepts("1AAGT", "DDC", confirmation()).sent.slice(1)).toEqual(["SZZ6930 1ASHP"]);
  centre.refuses("1AFWD", "IDR", first, "U9001-KMN -0000");
});

test.each([first, { processType: "9", ...first }])("a confirmed declaration is recalled as a copy by %j", (items) => {
  const centre = confirmed();
  const copy = centre.accepts("1ASHP", "DDR11", items).one("SZZ6920");
  expect(centre.accepts("1ASHP", "DDR", copy).items.dangerousGoodsNumber).toBe(numberOf(2));
});

describe("the cut-off time", () => {
  test("stops DDR from its very minute, until it is moved", () => {
    const centre = declared();
    centre.accepts("1ACYD", "DCR", dcr());
    centre.setClock("2026-04-02T14:59");
    centre.accepts("1ASHP", "DDR", correction());
    centre.setClock("2026-04-02T15:00");
    for (const items of [ddr(), correction(), correction({ voyage: "003W" }), cancellation]) {
      centre.refuses("1ASHP", "DDR", items, "E9003-0000-0000");
    }
    centre.accepts("1ASHP", "DDR", ddr({ voyage: "003W" }));
    centre.accepts("1AAGT", "DCR", dcr({ processType: "5", cutOffTime: "1501" }));
    centre.accepts("1ASHP", "DDR", cancellation);
  });

  test("is set once, by those who may", () => {
    const centre = new TestCentre();
    centre.refuses("1ACA2", "DCR", dcr(), "U9001-SCA -0000");
    centre.refuses("1AAGT", "DCR", dcr({ loadingPort: "JPYOK" }), "U9002-SCA -0000");
    centre.refuses("1ACAR", "DCR", dcr({ loadingPort: "KRPUS" }), "S9101-LPR -0000");
    centre.accepts("1ACAR", "DCR", dcr());
    centre.refuses("1ACAR", "DCR", dcr(), "E9001-VOY -0000");
    centre.refuses("1ACYD", "DCR", dcr({ processType: "5" }), "U9003-VOY -0000");
    centre.accepts("1ACAR", "DCR", { processType: "1", ...voyage });
    centre.refuses("1ACAR", "DCR", dcr({ processType: "5" }), "E9002-VOY -0000");
  });

  test("is recalled by those who set it, and only shown to those who declare", () => {
    const centre = new TestCentre();
    centre.refuses("1ASHP", "DCR11", voyage, "E9001-VOY -0000");
    const blank = centre.accepts("1ACYD", "DCR11", voyage);
    expect([blank.warnings, blank.one("SZZ6960")]).toEqual([
      ["W9001-0000-0000"],
      dcr({ cutOffDate: "", cutOffTime: "" }),
    ]);
    centre.accepts("1ACYD", "DCR", dcr());
    expect(centre.accepts("1ACYD", "DCR11", voyage).one("SZZ6960")).toEqual(dcr({ processType: "5" }));
    const shown = centre.accepts("1ASHP", "DCR11", voyage);
    expect([shown.warnings, shown.sent[1], shown.one("SZZ6970").cutOffTime]).toEqual([[], "SZZ6970 1ASHP", "1500"]);
  });
});

describe("the Dangerous Cargo List", () => {
  test("takes only confirmed declarations of the voyage that concern its sender", () => {
    const centre = confirmed();
    centre.accepts("1ASHP", "DDR", ddr());
    centre.accepts("1ASHP", "DDR", ddr({ voyage: "003W" }));
    centre.refuses("1ANVO", "DLR", dlr([1]), "U9001-KMN -0001");
    centre.refuses("1ANVO", "DLR11", voyage, "E9001-VOY -0000");
    centre.refuses("1ACAR", "DLR", dlr([1, 2]), "E9005-KMN -0002");
    centre.refuses("1ACAR", "DLR", dlr([1, 3]), "E9004-KMN -0002");
    centre.refuses("1ACAR", "DLR", dlr([1, 4]), "E9003-KMN -0002");

    const recalled = centre.accepts("1ACAR", "DLR11", voyage);
    expect([recalled.warnings, recalled.one("SZZ7000")]).toEqual([["W9001-0000-0000"], dlr([1])]);
    const { rows } = centre.accepts("1ACAR", "DLR", recalled.one("SZZ7000")).one("SZZ6990", "1ACAR");
    expect(rows).toMatchObject([
      { ...first, unNumber: "1263", ...amount },
      { ...first, unNumber: "3480" },
    ]);
  });

  test("is made once, then corrected or cancelled", () => {
    const centre = confirmed();
    centre.accepts("1ACYD", "DLR", dlr([1]));
    centre.refuses("1ACYD", "DLR", dlr([1]), "E9001-VOY -0000");
    centre.accepts("1ACYD", "DLR", centre.accepts("1ACYD", "DLR11", voyage).one("SZZ7000"));
    expect(centre.accepts("1ACYD", "DLR", dlr([], { processType: "1" })).sent).toEqual(["*SDLR 1ACYD"]);
    centre.refuses("1ACYD", "DLR", dlr([1], { processType: "5" }), "E9002-VOY -0000");
  });

  test("warns when more are confirmed than it holds", () => {
    const centre = new TestCentre();
    for (let serial = 1; serial <= 201; serial++) {
      centre.accepts("1ASHP", "DDR", ddr());
      centre.accepts("1ACYD", "DDC", confirmation(serial));
    }
    const recalled = centre.accepts("1ACAR", "DLR11", voyage);
    expect(recalled.warnings).toEqual(["W9001-0000-0000", "W9002-0000-0000"]);
    expect(centre.accepts("1ACAR", "DLR", recalled.one("SZZ7000")).one("SZZ6990").rows).toHaveLength(400);
  });
});

describe("DDR11", () => {
  test.each([
    [{ dangerousGoodsNumber: "[46]" }, "S0001-KMN -0000"],
    [{ ...bookingKey, carrier: "[DE]" }, "S0002-SCA -0000"],
    [{ ...bookingKey, carrier: "NONE" }, "S0003-SCA -0000"],
    [{ ...bookingKey, carrier: "DEMH" }, "S0004-SCA -0000"],
    [{ ...bookingKey, bookingNumber: "[1]" }, "S0005-BOK -0000"],
    [{ instructionNumber: "[1]" }, "S0006-SIB -0000"],
    [{ ...first, forContactSheet: "[" }, "S0007-JRY -0000"],
    [{ forContactSheet: "Y" }, "R9101-KMN -0000"],
    [{ ...first, ...bookingKey }, "R9101-KMN -0000"],
    [bookingKey, "E9003-BOK -0000"],
    [{ instructionNumber: "61000000010" }, "E9005-SIB -0000"],
  ])("refuses %j with %s", (items, slot) => {
    new TestCentre().refuses("1ASHP", "DDR11", items, slot);
  });

  test("starts a declaration from a booking or a shipping instruction", () => {
    const centre = new TestCentre();
    const start = { processType: "9", ...voyage, ...bookingKey, yard: "1ACYD", shipperName: "DEMO EXPORTS" };
    centre.accepts("1ACAR", "BKR", bkr({ equipment: [equipment({ unNumber: "1263" })] }));
    expect(centre.accepts("1ASHP", "DDR11", bookingKey).one("SZZ6920")).toMatchObject({
      ...start,
      articles: [{ unNumber: "1263" }],
    });
    const instruction = { processType: "9", ...bookingKey, exporterName: "DEMO EXPORTS", ...cargo };
    const { instructionNumber } = centre.accepts("1ASHP", "SIR", instruction).items;
    expect(centre.accepts("1ASHP", "DDR11", { instructionNumber }).one("SZZ6920")).toMatchObject(start);
    centre.refuses("1AFWD", "DDR11", { instructionNumber }, "U9002-SIB -0000");
    centre.accepts("1ACAR", "BKC", bkcCancel());
    centre.refuses("1ASHP", "DDR11", bookingKey, "E9004-BOK -0000");
  });

  test("gives the items of DDR01 when asked to", () => {
    const centre = declared();
    const sheet = centre.accepts("1ASHP", "DDR11", { ...first, forContactSheet: "Y" }).one("SZZ7010");
    expect(centre.accepts("1ASHP", "DDR01", sheet).one("SZZ6910")).toMatchObject(goods);
  });
});
