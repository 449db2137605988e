import { describe, expect, test } from "vitest";
import {
  AIR,
  announcedHouse,
  clear,
  EXTENDED,
  fullIda,
  HOUSE,
  line,
  lodged,
  numbered,
  SECOND_BROKER,
  shown,
  yard,
} from "../../support/messages/clearance.js";
import { FIRST_DECLARATION } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { atSea } from "../../support/port-call.js";
import { message, TestCentre } from "../../support/test-centre.js";

const registered = (changes = {}, registry = undefined) => {
  const centre = new TestCentre({ registry });
  centre.accepts("1ABRK", "IDA", fullIda(changes));
  return centre;
};
const correction = (changes = {}) => fullIda(numbered(FIRST_DECLARATION, changes));

test("the table has the 2,301 bytes of a real client's common part, and 383 for a line", () => {
  const lengthOf = (count) => message("1ABRK", "IDA", fullIda({ lines: Array(count).fill(line()) })).length - 400;
  expect([lengthOf(1), lengthOf(99)]).toEqual([2301 + 383, 2301 + 99 * 383]);
});

test("the notice gives the number, and the input copy the taxes, before the cargo is known", () => {
  const reply = new TestCentre().accepts("1ABRK", "IDA", fullIda());
  expect(reply.sent).toEqual(["*SIDA 1ABRK", "SZZ2020 1ABRK"]);
  expect(reply.outputs[0].lines[1]).toBe(FIRST_DECLARATION);
  expect(reply.one("SZZ2020")).toMatchObject({ customsOffice: "1A", mainItemCode: "6205", taxTotal: "253900" });
});

test("by air, with most items blank and an unlisted code, it takes the default rate and says so", () => {
  const items = { kind: "C", bondedArea: "1AWHS", billNumbers: ["X1"], invoiceCurrency: "USD", invoiceAmount: "500" };
  const reply = new TestCentre().accepts("1ABRK", "IDA", { ...items, lines: [{ itemCode: "950300000" }] }, AIR);
  expect(reply.sent).toEqual(["*AIDA 1ABRK", "AZZ2020 1ABRK"]);
  expect(reply.one("AZZ2020").lines).toMatchObject([{ customsValue: "75000", dutyRate: "3%", duty: "2250" }]);
  expect(JSON.stringify(reply.exchange.notes)).toContain("does not list 950300000, so the default rate of 3% applies");
});

test("a coded importer is shown by its corporate number and name", () => {
  const traders = { P0012345: { name: "HIBARI HOME", corporateNumber: "9876543210987" } };
  expect(shown(registered({ importer: { code: "P0012345" } }, { traders })).importer).toMatchObject({
    code: "98765432109870000",
    name: "HIBARI HOME",
  });
});

describe("a correction", () => {
  test("keeps the number and replaces the rest", () => {
    const centre = registered();
    expect(centre.accepts("1ABRK", "IDA", correction({ invoiceAmount: "500000" })).items.declarationNumber).toBe(
      FIRST_DECLARATION,
    );
    expect(shown(centre).lines).toMatchObject([{ duty: "70000" }]);
  });

  test("is for the registrant and the intended declarant", () => {
    registered({}, SECOND_BROKER).refuses("1ABR2", "IDA", correction(), "U9001-ICN -0000");
    registered({ intendedDeclarant: "1ABR2" }, SECOND_BROKER).accepts("1ABR2", "IDA", correction());
  });

  test("needs a registration that IDC has not taken up", () => {
    new TestCentre().refuses("1ABRK", "IDA", correction(), "E9001-ICN -0000");
    lodged().refuses("1ABRK", "IDA", correction(), "E9002-ICN -0000");
  });

  test("of one that waits for the opening cancels the start, and IDC declares what was corrected", () => {
    const centre = yard();
    clear(centre, {}, "K");
    const reply = centre.accepts("1ABRK", "IDA", { ...correction(), invoiceAmount: "500000" });
    expect(reply.results).toEqual(["00000-0000-0000", "W9001-ICN -0000"]);
    expect(centre.setClock("2026-04-02T10:00").sent).toEqual([]);
    expect(centre.accepts("1ABRK", "IDC", numbered()).one("SAD1AG2").taxTotal).toBe("126900");
  });

  test("mends one that waits in the wrong bonded area", () => {
    const centre = atSea();
    clear(centre, { bondedArea: "1AWHS" }, "I");
    const recalled = centre.accepts("1ABRK", "IDB", numbered()).one("SAD4191");
    centre.accepts("1ABRK", "IDA", { ...recalled, bondedArea: "1ACYD" });
    centre.accepts("1ABRK", "IDC", numbered(undefined, { condition: "I" }));
    expect(centre.accepts("1ACYD", "PKI", pki()).sent).toContain("SAD1AG2 1ABRK");
  });
});

test("T and V are not registered afresh", () => {
  new TestCentre().refuses("1ABRK", "IDA", fullIda({ kind: "T" }), "S9104-ICB -0000");
});

test("by air the arrival date must be the cargo's, and by sea it is never compared", () => {
  const centre = announcedHouse();
  expect(centre.send("1ABRK", "IDA", fullIda({ ...HOUSE, arrivalDate: "20260330" }), AIR).results).toEqual([
    "E3034-ARR -0000",
  ]);
  centre.accepts("1ABRK", "IDA", fullIda({ ...HOUSE, arrivalDate: "20260331" }), AIR);
  expect(clear(yard(), { arrivalDate: "20250101" }).one("SAD1AG2").arrivalDate).toBe("20250101");
});

test("a registration that nobody declares is purged after ten counted days", () => {
  const centre = registered();
  centre.setClock("2026-04-13T23:59");
  expect(shown(centre).state).toBe("R");
  centre.setClock("2026-04-14T00:00");
  centre.refuses("1ACUS", "IID", numbered(), "E9001-ICN -0000");
});

test("one that has been lodged, or waits for its cargo, is kept", () => {
  const [permitted, waiting] = [lodged(), atSea()];
  clear(waiting, {}, "I");
  for (const centre of [permitted, waiting]) centre.setClock("2026-05-14T00:00");
  expect([shown(permitted).state, shown(waiting).state]).toEqual(["P", "R"]);
});

describe("a common number", () => {
  const FOOD = { foodCertificate: "Y" };
  const linked = { ...FOOD, commonNumber: "3300000001" };

  test("is issued for food, plants or animals, and one from elsewhere is kept", () => {
    expect(shown(registered(FOOD)).commonNumber).toBe("3300000001");
    expect(shown(registered({ ...FOOD, commonNumber: "AB12345678" })).commonNumber).toBe("AB12345678");
    expect(shown(registered()).commonNumber).toBe("");
  });

  test("holds only for its declaration, B/L and importer", () => {
    const centre = registered(FOOD);
    centre.accepts("1ABRK", "IDA", correction(linked));
    centre.refuses("1ABRK", "IDA", fullIda(linked), "S0750-KNO -0000");
    centre.refuses("1ABRK", "IDA", correction({ ...linked, billNumbers: ["DEMO0001A"] }), "S0750-KNO -0000");
    centre.refuses("1ABRK", "IDA", correction({ ...linked, importer: { name: "OTHER" } }), "S0750-KNO -0000");
  });
});

describe.each(["IDA", "IDA01"])("%s refuses", (procedure) => {
  const excises = ["B", "C", "E", "G", "H"].map((type) => ({ type, rate: "1" }));
  const centre = lodged({ declarationClasses: [{ class: "2" }], internalTaxes: excises });
  const number = procedure === "IDA" ? "" : FIRST_DECLARATION;
  const currencies = {
    invoiceCurrency: "USD",
    freightCurrency: "EUR",
    insuranceCurrency: "GBP",
    adjustmentCurrency: "CNY",
  };

  test.each([
    ["kind Y by sea", { kind: "Y" }, "S9102-ICB -0000"],
    ["a port that Japan has not", { dischargePort: "Q0Q" }, "S9101-DST -0000"],
    ["MDA goods of another kind than C", { kind: "F", cargoType: "X" }, "R9101-IC2 -0000"],
    ["an air cargo type by sea", { cargoType: "S" }, "R9101-IC2 -0000"],
    ["an extension for assessed tax", { ...EXTENDED, kind: "F" }, "R9102-EN  -0000", "R9102-BP  -0000"],
    ["an extension without security", { extension: "H" }, "R9103-SC1 -0000"],
    ["a debit without an account", { account: "" }, "S9001-PF  -0000"],
    ["the same B/L twice", { billNumbers: ["DEMO0001", "DEMO0001"] }, "R9001-BL2 -0000"],
    ["no price", { invoiceAmount: "" }, "R9104-IP4 -0000"],
    [
      "a deduction above the price",
      { adjustmentClass: "SB", adjustmentCurrency: "JPY", adjustment: "1000001" },
      "R9105-VL3 -0000",
    ],
    ["both consumption taxes", { lines: [line({ taxes: [{ type: "F2" }, { type: "F3" }] })] }, "R9106-TX2 -0001"],
    [
      "eight taxes",
      { lines: [line({ taxes: [{ type: "F2" }, ...excises.map(({ type }) => ({ type }))] })] },
      "R9107-TX1 -0000",
    ],
    ["a line with no share", { lines: [line({ factor: "1" }), line()] }, "R9109-BPR -0002"],
    ["factors above their sum", { factorTotal: "1", lines: [line({ factor: "2" })] }, "R9110-TP  -0000"],
    ["line values above the price", { lines: [line({ customsValue: "1000001" }), line()] }, "R9110-TP  -0000"],
    ["a value of 14 digits", { invoiceAmount: "10000000000000" }, "R9111-IP4 -0000"],
    ["S for 201,000 yen", { largeOrSmall: "S", invoiceAmount: "201000" }, "R9112-LS  -0000"],
    ["four currencies", { ...currencies, freight: "1", insurance: "1", adjustment: "1" }, "R9113-IP3 -0000"],
    [
      "an unknown tax",
      { lines: [line({ factor: "1" }), line({ factor: "1", taxes: [{ type: "F9" }] })] },
      "E9101-TX1 -0002",
    ],
    ["a currency without a rate", { invoiceCurrency: "CHF" }, "E9105-IP3 -0000"],
    ["a common number that was never issued", { commonNumber: "3300000009" }, "S0750-KNO -0000"],
  ])("%s", (_, changes, ...slots) => {
    centre.refuses("1ABRK", procedure, fullIda(numbered(number, changes)), ...slots);
  });

  test("kind Y for goods that bear duty", () => {
    const air = announcedHouse();
    clear(air, HOUSE, "T", AIR);
    const items = fullIda(numbered(number, { ...HOUSE, kind: "Y", invoiceAmount: "50000" }));
    expect(air.send("1ABRK", procedure, items, AIR).results).toEqual(["R9108-ICB -0000"]);
  });
});
