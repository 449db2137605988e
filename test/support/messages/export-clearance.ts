import { TestCentre } from "../test-centre.js";
import { AWB, cdb01 } from "./air.js";
import { ecr, lot } from "./export.js";

export const [FIRST_EXPORT, EXPORT_CHANGE] = ["34000000010", "34000000011"];

export const exportLine = (changes = {}) => ({ itemCode: "630260000", goods: "COTTON TOWELS", ...changes });

/** EXP0001 in 1AWHS, worth 500,000 yen. */
export function eda(changes = {}) {
  return {
    largeOrSmall: "L",
    kind: "E",
    exporter: { name: "DEMO EXPORTS" },
    bondedArea: "1AWHS",
    ...lot(),
    packages: "100",
    packageUnit: "CT",
    finalDestination: "SGSIN",
    loadingPort: "TYO",
    vessel: "DEMO1",
    invoiceCurrency: "JPY",
    invoiceAmount: "500000",
    lines: [exportLine()],
    ...changes,
  };
}

export const BY_AIR = { exportNumber: "", awbNumber: AWB, bondedArea: "1AAWH", packages: "10", packageUnit: "" };

/** The items of any message that names the first export declaration. */
export const ofExport = (changes = {}) => ({ declarationNumber: FIRST_EXPORT, ...changes });

/** A centre that expects EXP0001. `changes` are ECR's. */
export function expectedLot(registry = undefined, changes = {}) {
  const centre = new TestCentre({ registry });
  centre.accepts("1AFWD", "ECR", ecr(1, changes));
  return centre;
}

/** The same once it is in 1AWHS. */
export function storedLot(registry = undefined, changes = {}) {
  const centre = expectedLot(registry, changes);
  centre.accepts("1AWHS", "BIC", lot());
  return centre;
}

/** A centre that expects ten packages of an AWB at 1AAWH. */
export function expectedAwb(registry = undefined) {
  const centre = new TestCentre({ registry });
  centre.accepts("1ACON", "CDB01", cdb01());
  return centre;
}

export const receiveAwb = (centre) => centre.accepts("1AAWH", "BIL01", { awbs: [{ awbNumber: AWB }] });

/** Sends EDA and EDC, and gives EDC's reply. */
export function declareExport(centre, changes = {}, condition = "", header = {}) {
  const { declarationNumber } = centre.accepts("1ABRK", "EDA", eda(changes), header).items;
  return centre.accepts("1ABRK", "EDC", { declarationNumber, condition }, header);
}

/** A centre in which EXP0001 has been declared, and unless the registry has a higher class for it, permitted. */
export function declaredLot(registry = undefined, changes = {}) {
  const centre = storedLot(registry);
  declareExport(centre, changes);
  return centre;
}

export const shownExport = (centre) => centre.accepts("1ACUS", "IEX", ofExport()).items;

/** A centre in which the AWB has come in. */
export function storedAwb(registry = undefined) {
  const centre = expectedAwb(registry);
  receiveAwb(centre);
  return centre;
}
