const VOYAGE = { carrier: "DEMO", vessel: "DEMO1", voyage: "002W", loadingPort: "JPTYO" };
const PAINT = { unNumber: "1263", shippingName: "PAINT", imoClass: "3", packages: "10", packageUnit: "CT" };
const SHIPMENT = {
  ...VOYAGE,
  dischargePort: "SGSIN",
  yard: "1ACYD",
  shipperName: "DEMO EXPORTS",
  articles: [{ ...PAINT, grossWeight: "250", weightUnit: "KGM" }],
};

const CONFIRMED = "3";

const declared = (world, suits = undefined) => world.row("dangerousGoods", suits).dangerousGoodsNumber;
const processTypeFor = (world, table) => (world.data[table].length > 0 ? world.pick(["1", "5", "5"]) : "9");

export const dangerousGoods = {
  DDR01: () => ["1ASHP", SHIPMENT],
  DDR(world) {
    if (world.chance(0.7)) return ["1ASHP", { processType: "9", ...SHIPMENT }];
    return ["1ASHP", { processType: world.pick(["1", "5"]), dangerousGoodsNumber: declared(world), ...SHIPMENT }];
  },
  DDC: (world) => [
    "1ACYD",
    {
      dangerousGoodsNumber: declared(world),
      verdict: CONFIRMED,
      ...world.maybe(0.25, { verdict: "2", checkRemarks: "CHECK THE CLASS" }),
    },
  ],
  DCR: (world) => [
    "1ACYD",
    { processType: processTypeFor(world, "cutOffs"), ...VOYAGE, cutOffDate: world.inDays(2), cutOffTime: "1500" },
  ],
  DLR(world) {
    const declarations = [declared(world, ({ status }) => status === CONFIRMED)];
    return ["1ACYD", { processType: processTypeFor(world, "dangerousCargoLists"), ...VOYAGE, declarations }];
  },
};
