import { inYard } from "../port-call.js";
import { TestCentre } from "../test-centre.js";
import { consignment, hch01 } from "./air.js";
import { FIRST_DECLARATION } from "./customs.js";

export const AIR = { system: "1" };

export const line = (changes = {}) => ({
  itemCode: "620520000",
  goods: "COTTON SHIRTS",
  origin: "KR",
  taxes: [{ type: "F2" }],
  ...changes,
});

/** One line worth 1,000,000 yen for DEMO0001 in the yard, paid by direct debit: 140,000 + 88,900 + 25,000 yen. */
export function fullIda(changes = {}) {
  return {
    largeOrSmall: "L",
    kind: "C",
    importer: { code: "12345678901230000", name: "KAMOME TRADING" },
    bondedArea: "1ACYD",
    billNumbers: ["DEMO0001"],
    packages: "100",
    packageUnit: "CT",
    dischargePort: "TYO",
    invoiceCurrency: "JPY",
    invoiceAmount: "1000000",
    paymentMethod: "R",
    account: "99990010000001",
    lines: [line()],
    ...changes,
  };
}

export const DIRECT = { paymentMethod: "", account: "" };
export const NETWORK = { paymentMethod: "M", account: "" };
export const EXTENDED = { ...DIRECT, extension: "H", securityNumbers: ["SEC000001"] };
export const BEFORE_PERMIT = { ...DIRECT, releaseReason: "1A", securityNumbers: ["SEC000001"] };
export const HOUSE = { billNumbers: ["HOUSE1"], bondedArea: "1AAWH", packages: "", packageUnit: "", dischargePort: "" };

export const numbered = (declarationNumber = FIRST_DECLARATION, changes = {}) => ({ declarationNumber, ...changes });
export const FIRST_CHANGE = "31000000011";

/** Registry entries, to be spread together. */
export const ofClass = (examinationClass) => ({ declarationClasses: [{ class: examinationClass }] });
export const failing = (of, more = {}) => ({ paymentFailures: [{ of, ...more }] });
export const SECOND_BROKER = { users: { "1ABR2": { role: "broker", name: "SAMPLE BROKERS", password: "DEMOPASS" } } };

/** A centre with DEMO0001 in the yard, and these entries in its registry. */
export const yard = (registry = undefined) => inYard([{}], { registry });

/** Sends IDA and IDC, and gives IDC's reply. */
export function clear(centre, changes = {}, condition = "", header = {}) {
  const { declarationNumber } = centre.accepts("1ABRK", "IDA", fullIda(changes), header).items;
  return centre.accepts("1ABRK", "IDC", { declarationNumber, condition }, header);
}

/** A centre whose first declaration has been lodged for cargo in the yard. */
export function lodged(registry = undefined, changes = {}) {
  const centre = yard(registry);
  clear(centre, changes);
  return centre;
}

export const shown = (centre, number = FIRST_DECLARATION) => centre.accepts("1ACUS", "IID", numbered(number)).items;

/** A centre that knows HOUSE1 from HCH01, on a flight of 31 March. */
export function announcedHouse(registry = undefined) {
  const centre = new TestCentre({ registry });
  centre.accepts("1ACON", "HCH01", hch01(undefined, { flightDate: "31MAR" }));
  return centre;
}

/** Carries its master in at 1AAWH and confirms the house there. Gives HPK's reply. */
export function receiveHouse(centre) {
  const { masterAwbNumber: awbNumber } = hch01();
  centre.accepts("1AAWH", "PKG", consignment(awbNumber));
  return centre.accepts("1AAWH", "HPK", { awbNumber, houses: [consignment("HOUSE1")] });
}
