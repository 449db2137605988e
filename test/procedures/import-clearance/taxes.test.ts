import fc from "fast-check";
import { expect, test } from "vitest";
import { fullIda, line } from "../../support/messages/clearance.js";
import { TestCentre } from "../../support/test-centre.js";

const assessed = (changes, registry = undefined, centre = new TestCentre({ registry })) =>
  centre.accepts("1ABRK", "IDA", fullIda(changes)).one("SZZ2020");
const totals = ({ taxes = [] }) => Object.fromEntries(taxes.map(({ taxCode, total }) => [taxCode, Number(total)]));
const values = ({ lines }) => lines.map(({ customsValue }) => Number(customsValue));
const coffee = (changes) => line({ itemCode: "090121000", taxes: [{ type: "F3" }], ...changes });

test("Japan Customs' worked example comes out to the yen", () => {
  const lines = [line({ factor: "534795" }), coffee({ factor: "126258" })];
  const copy = assessed({ invoiceAmount: "661053", factorTotal: "661053", lines });
  expect(copy.lines).toMatchObject([
    {
      dutyBase: "534000",
      duty: "74760",
      taxes: [
        { base: "609000", amount: "47502" },
        { base: "47500", amount: "13397" },
      ],
    },
    {
      dutyBase: "126000",
      duty: "17640",
      taxes: [
        { base: "143000", amount: "8923" },
        { base: "8900", amount: "2510" },
      ],
    },
  ]);
  expect(Object.entries(totals(copy))).toEqual([
    ["D", 92_400],
    ["F", 56_400],
    ["A", 15_900],
  ]);
  expect(copy.taxTotal).toBe("164700");
});

test("price, freight and insurance are each converted, and lose their fractions of a yen", () => {
  const price = { invoiceCurrency: "USD", invoiceAmount: "1000.01" };
  const copy = assessed({
    ...price,
    freightCurrency: "KRW",
    freight: "99999",
    insuranceCurrency: "JPY",
    insurance: "3000",
  });
  expect(values(copy)).toEqual([150_001 + 10_999 + 3000]);
  expect(copy.exchangeRates).toEqual([
    { currency: "USD", yen: "150" },
    { currency: "KRW", yen: "0.11" },
  ]);
});

test("the rate is that of the planned day's week, or of today's", () => {
  const exchangeRates = [
    { currency: "USD", yen: "152.5", from: "2026-04-05" },
    { currency: "USD", yen: "149", from: "2026-03-29", until: "2026-04-04" },
  ];
  const on = (plannedDate) =>
    values(assessed({ invoiceCurrency: "USD", invoiceAmount: "100", plannedDate }, { exchangeRates }));
  expect(["", "20260301", "20260404", "20260405"].flatMap(on)).toEqual([14_900, 14_900, 14_900, 15_250]);
});

test.each([
  ["AD", 1_015_000],
  ["SB", 985_000],
  ["DP", 15_000],
])("an adjustment of class %s", (adjustmentClass, value) => {
  expect(values(assessed({ adjustmentClass, adjustmentCurrency: "USD", adjustment: "100" }))).toEqual([value]);
});

test("lines share by their factors what the lines with a value of their own leave", () => {
  const lines = [line({ factor: "1" }), coffee({ factor: "2" }), line({ fobCurrency: "USD", customsValue: "1000" })];
  expect(values(assessed({ lines }))).toEqual([283_333, 566_666, 150_000]);
  expect(values(assessed({ lines, factorTotal: "4" }))).toEqual([250_000, 500_000, 150_000]);
  expect(values(assessed({ invoiceAmount: "", lines: [line({ customsValue: "300000" })] }))).toEqual([300_000]);
});

test("lines of one code and origin are taxed as one", () => {
  const lines = [line({ customsValue: "10500" }), coffee({ customsValue: "1000" }), line({ customsValue: "10500" })];
  const copy = assessed({ lines });
  expect(copy.lines).toMatchObject([{ dutyBase: "21000", duty: "2940" }, { duty: "140" }, { mergedInto: "1" }]);
  expect(copy.taxes[0]).toMatchObject({ total: "3000", lineCount: "2" });
});

test("10,000 yen are free, unless the tariff excepts the goods", () => {
  expect(assessed({ invoiceAmount: "10000" }).taxTotal).toBe("0");
  expect(totals(assessed({ invoiceAmount: "10001" }))).toEqual({ D: 1400, F: 800, A: 200 });
  const tariff = [{ itemCode: "6205.20", rate: "10%", taxedInSmallLots: true }];
  expect(totals(assessed({ invoiceAmount: "10000" }, { tariff })).D).toBe(1000);
});

test("a relief takes off its amount, or without one the whole tax", () => {
  expect(totals(assessed({ lines: [line({ dutyRelief: "X1", dutyReliefAmount: "40000" })] }))).toEqual({
    D: 100_000,
    F: 85_800,
    A: 24_200,
  });
  expect(totals(assessed({ lines: [line({ dutyRelief: "X1", taxes: [{ type: "F2", relief: "X2" }] })] }))).toEqual({});
});

test("an excise joins the base of the consumption tax", () => {
  const lines = [line({ quantity1: "750.5", taxes: [{ type: "F2" }, { type: "L1" }] })];
  const copy = assessed({ lines }, { internalTaxes: [{ type: "L1", yenPerUnit: "100" }] });
  expect(Object.entries(totals(copy))).toEqual([
    ["D", 140_000],
    ["L", 75_000],
    ["F", 94_700],
    ["A", 26_700],
  ]);
});

test("any declaration of up to 99 lines bears the taxes of a plain calculation", () => {
  const RATES = [0, 39, 140, 298];
  const tariff = RATES.map((rate, index) => ({ itemCode: `7${index}`, rate: String(rate / 10) }));
  const centre = new TestCentre({ registry: { tariff, exchangeRates: [{ currency: "USD", yen: "149.37" }] } });
  const down = (amount, unit) => Math.floor(amount / unit) * unit;
  const goods = fc.record({ factor: fc.integer({ min: 1, max: 9999 }), rate: fc.nat(3), reduced: fc.boolean() });
  const declarations = [
    fc.integer({ min: 20_000, max: 2_000_000_000 }),
    fc.array(goods, { minLength: 1, maxLength: 99, size: "max" }),
  ];

  const property = fc.property(...declarations, (cents, lines) => {
    const value = Math.floor((cents * 14_937) / 10_000);
    const factors = lines.reduce((total, { factor }) => total + factor, 0);
    const sums = { D: 0, F: 0, A: 0 };
    for (const { factor, rate, reduced } of lines) {
      const share = Math.floor((value * factor) / factors);
      const duty = (down(share, 1000) / 1000) * RATES[rate];
      const consumption = Math.floor((down(share + down(duty, 100), 1000) * (reduced ? 624 : 780)) / 10_000);
      sums.D += duty;
      sums.F += consumption;
      sums.A += Math.floor((down(consumption, 100) * 22) / 78);
    }
    const entered = lines.map(({ factor, rate, reduced }, index) =>
      line({ itemCode: `7${rate}${index}`, factor: String(factor), taxes: [{ type: reduced ? "F3" : "F2" }] }),
    );
    const copy = assessed(
      { invoiceCurrency: "USD", invoiceAmount: (cents / 100).toFixed(2), lines: entered },
      undefined,
      centre,
    );
    expect({ D: 0, F: 0, A: 0, ...totals(copy) }).toEqual({
      D: down(sums.D, 100),
      F: down(sums.F, 100),
      A: down(sums.A, 100),
    });
  });
  fc.assert(property, { seed: 12, numRuns: 40 });
});
