import { describe, expect, test } from "vitest";
import { AWB } from "../../support/messages/air.js";
import { AIR, ofClass, SECOND_BROKER } from "../../support/messages/clearance.js";
import { lot } from "../../support/messages/export.js";
import {
  declaredLot,
  declareExport,
  eda,
  expectedAwb,
  expectedLot,
  exportLine,
  FIRST_EXPORT,
  ofExport,
  storedLot,
} from "../../support/messages/export-clearance.js";
import { message, TestCentre } from "../../support/test-centre.js";

const copyOf = (changes) => new TestCentre().accepts("1ABRK", "EDA", eda(changes)).one("SZZ2200");

test("the table has the 2,309 bytes of a real client's common part, and 184 for a line", () => {
  expect(message("1ABRK", "EDA", eda({ lines: [exportLine(), exportLine()] })).length - 400).toBe(2309 + 2 * 184);
});

test("the notice gives the number, and needs no more than a line", () => {
  const reply = new TestCentre().accepts("1ABRK", "EDA", { largeOrSmall: "L", lines: [{ goods: "TOY BLOCKS" }] }, AIR);
  expect(reply.sent).toEqual(["*AEDA 1ABRK", "AZZ2200 1ABRK"]);
  expect(reply.outputs[0].lines[1]).toBe(FIRST_EXPORT);
});

test("the value is the FOB price in yen, or else the invoice's, shared among the lines", () => {
  const lines = [exportLine({ factor: "1" }), exportLine({ factor: "2" })];
  const copy = copyOf({ terms: "CIF", fobCurrency: "USD", fobAmount: "3000.01", lines });
  expect(copy.lines.map(({ value }) => value)).toEqual(["150000", "300000"]);
  expect(copy.exchangeRates).toEqual([{ currency: "USD", yen: "150" }]);
  expect(copyOf({}).declaredValue).toBe("500000");
  expect(copyOf({ invoiceAmount: "", lines: [exportLine({ priceCurrency: "EUR", price: "100" })] }).declaredValue).toBe(
    "16500",
  );
});

test("a correction may turn large into small, until EDC", () => {
  const centre = storedLot(SECOND_BROKER);
  const small = eda(ofExport({ largeOrSmall: "S", invoiceAmount: "200999", lines: [{ goods: "TOWELS" }] }));
  centre.refuses("1ABRK", "EDA", small, "E9001-ECN -0000");
  centre.accepts("1ABRK", "EDA", eda());
  centre.refuses("1ABR2", "EDA", small, "U9001-ECN -0000");
  centre.accepts("1ABRK", "EDA", small);
  expect(centre.accepts("1ABRK", "EDC", ofExport()).one("SAE1LF3").declaredValue).toBe("200999");
  centre.refuses("1ABRK", "EDA", small, "E9002-ECN -0000");
});

test("a correction cancels the wait for the carry-in", () => {
  const centre = expectedLot();
  declareExport(centre, { packages: "90" }, "I");
  expect(centre.accepts("1ABRK", "EDA", eda(ofExport())).results).toEqual(["00000-0000-0000", "W9001-ECN -0000"]);
  expect(centre.accepts("1AWHS", "BIC", lot()).sent).toEqual(["*SBIC 1AWHS"]);
  expect(centre.accepts("1ABRK", "EDC", ofExport()).one("SAE1LF3").packages).toBe("100");
});

test("a registration that nobody declares is purged", () => {
  const centre = new TestCentre();
  centre.accepts("1ABRK", "EDA", eda());
  centre.setClock("2026-04-14T00:00");
  centre.refuses("1ABRK", "IEX", ofExport(), "E9001-ECN -0000");
});

describe.each([
  ["EDA", {}, undefined],
  ["EDA01", ofExport(), ofClass("2")],
  ["EAA", ofExport({ changeKind: "N", changeReason: "1" }), undefined],
])("%s refuses", (procedure, head, registry) => {
  const centre = declaredLot(registry);
  const inCurrencies = ["EUR", "GBP", "CNY"].map((priceCurrency) => exportLine({ priceCurrency, price: "1" }));
  test.each([
    ["a port that Japan has not", { loadingPort: "Q0Q" }, "S9101-LDPT-0000"],
    ["a line with no share", { lines: [exportLine({ factor: "1" }), exportLine()] }, "R9101-BPFA-0002"],
    ["factors above their sum", { factorTotal: "1", lines: [exportLine({ factor: "2" })] }, "R9102-BPTO-0000"],
    ["a value of 14 digits", { invoiceAmount: "10000000000000" }, "R9103-IVAM-0000"],
    ["S for a large value", { largeOrSmall: "S" }, "R9104-LORS-0000"],
    ["four currencies", { invoiceCurrency: "USD", lines: inCurrencies }, "R9105-IVCU-0000"],
    ["a currency without a rate", { invoiceCurrency: "CHF" }, "E9010-IVCU-0000"],
  ])("%s", (_, changes, slot) => {
    centre.refuses("1ABRK", procedure, eda({ ...head, ...changes }), slot);
  });
});

describe("EDB", () => {
  test("fills a registration from the cargo, and that is permitted", () => {
    const centre = storedLot(undefined, { exporterName: "DEMO EXPORTS" });
    const recalled = centre.accepts("1ABRK", "EDB", lot()).one("SAE4001");
    expect(recalled).toMatchObject({
      kind: "E",
      bondedArea: "1AWHS",
      packages: "100",
      exporter: { name: "DEMO EXPORTS" },
    });
    centre.accepts("1ABRK", "EDA", { ...recalled, lines: [exportLine({ price: "300000" })] });
    expect(centre.accepts("1ABRK", "EDC", ofExport()).sent).toContain("SAE1LF3 1ABRK");
    centre.refuses("1ABRK", "EDB", ofExport(), "E9002-ECN -0000");
    expect(expectedAwb().accepts("1ABRK", "EDB", { exportNumber: AWB }, AIR).one("AAE4001")).toMatchObject({
      awbNumber: AWB,
      packages: "10",
    });
  });

  test.each([
    ["E", "S", "AE4011"],
    ["G", "L", "AE4041"],
    ["G", "S", "AE4051"],
  ])("answers kind %s as %s with %s, by sea and by air", (kind, largeOrSmall, code) => {
    for (const [letter, header] of [
      ["S", {}],
      ["A", AIR],
    ]) {
      const centre = new TestCentre();
      centre.accepts("1ABRK", "EDA", eda({ kind }), header);
      expect(centre.accepts("1ABRK", "EDB", ofExport({ largeOrSmall }), header).one(letter + code)).toMatchObject({
        kind,
        largeOrSmall,
      });
    }
  });

  test("has NACCS's codes", () => {
    const centre = new TestCentre({ registry: SECOND_BROKER });
    centre.refuses("1ABRK", "EDB", ofExport(), "E9001-ECN -0000");
    centre.refuses("1ABRK", "EDB", lot(), "E9103-EKN -0000");
    centre.accepts("1ABRK", "EDA", eda());
    centre.refuses("1ABR2", "EDB", ofExport(), "U0003-ECN -0000");
    centre.refuses("1ASHP", "EDB", ofExport(), "U0004-ECN -0000");
    const illegal = { declarationNumber: "a", exportNumber: "a", electronicInvoice: "a", largeOrSmall: "a" };
    centre.refuses("1ABRK", "EDB", illegal, "S0001-ECN -0000", "S0002-EKN -0000", "S0003-IVU -0000", "S0004-JYY -0000");
  });
});

test.each(["EDB", "EDD", "EAA", "EAC", "IDD"])("%s answers a message that is too long with E0001", (procedure) => {
  const items =
    procedure === "EAA"
      ? eda(ofExport({ changeKind: "N", changeReason: "1", lines: Array(99).fill(exportLine()) }))
      : ofExport(procedure === "EAC" ? { licenceNumbers: Array.from({ length: 15 }, (_, index) => `L${index}`) } : {});
  const longer = Buffer.concat([message("1ABRK", procedure, items), Buffer.from("X\r\n")]);
  longer.write(String(longer.length).padStart(6, "0"), 392);
  expect(new TestCentre().sendBytes(longer).results).toEqual(["E0001-0000-0000"]);
});
