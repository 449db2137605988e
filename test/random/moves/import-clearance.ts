import {
  AIR,
  BEFORE_PERMIT,
  DIRECT,
  EXTENDED,
  fullIda,
  HOUSE,
  NETWORK,
  numbered,
} from "../../support/messages/clearance.js";
import { ida } from "../../support/messages/customs.js";
import { isLive } from "../world.js";
import { about, hasStatus } from "./declarations.js";

const step = (user, suits, items) => (world) =>
  about(world, "importDeclarations", user, suits, items && ((...row) => items(world, ...row)));
const isUnpaid = (method) => (row) => row.payment === "due" && JSON.parse(row.particulars).paymentMethod === method;

/** The walks' registry fails a security, and the account that ends in 2, once each. */
const PAYMENTS = [{}, DIRECT, NETWORK, BEFORE_PERMIT, EXTENDED, { account: "99990010000002" }];

export const importClearance = {
  IDA(world) {
    const payment = world.pick(PAYMENTS);
    if (world.data.airCargo.length > 0 && world.chance(0.5)) {
      const { awbNumber } = world.row("airCargo", ({ side }) => side === "import");
      const bondedArea = world.rows("airStock", { awbNumber }).find(({ stored }) => stored)?.area ?? "1AAWH";
      return ["1ABRK", fullIda({ ...HOUSE, billNumbers: [awbNumber], bondedArea, ...payment }), AIR];
    }
    const isUndeclared = (row) =>
      world.rows("importDeclarations", { billNumber: row.billNumber }).every(hasStatus("void"));
    const cargo = world.row("cargo", (row) => isLive(row) && row.kind !== "export" && isUndeclared(row));
    const { billNumber, packages } = cargo;
    const bondedArea = cargo.storedAt || world.pick(["1ACYD", "1AWHS"]);
    if (world.chance(0.1)) return ["1ABRK", ida({ billNumber, bondedArea })];
    return ["1ABRK", fullIda({ billNumbers: [billNumber], bondedArea, packages, ...payment })];
  },
  IDC: step("1ABRK", hasStatus("registered", "preliminary"), (world, { bondedArea }) => {
    const isIn = bondedArea === "1AAWH" || world.rows("cargo", { storedAt: bondedArea }).length > 0;
    return { condition: isIn && world.chance(0.85) ? "" : world.pick(["I", "Z", "U", "J", "K"]) };
  }),
  CCA: step("1ABRK", hasStatus("registered")),
  IDA01: step("1ABRK", hasStatus("declared", "preliminary"), (world, { declarationNumber }, header) => ({
    ...world.recall("1ABRK", "IDD", { declarationNumber }, header),
    invoiceAmount: world.pick(["900000", "1100000"]),
  })),
  IDE(world) {
    const changed = (row) => JSON.parse(row.change).declarationNumber;
    return about(world, "importDeclarations", "1ABRK", changed, (row) => numbered(changed(row)));
  },
  CEA: step("customs", (row) => hasStatus("declared", "preliminary")(row) && !row.examinedAt),
  CKO: step("customs", hasStatus("declared"), (world) => ({ examinationClass: world.pick(["2", "3"]) })),
  RCC: step("customs", isUnpaid("")),
  MP2: step("customs", isUnpaid("M")),
  ROW: step("1ABRK", ({ payment }) => payment === "debitFailed"),
  COW: step("1ABRK", (row) => row.payment === "securityLow"),
};
