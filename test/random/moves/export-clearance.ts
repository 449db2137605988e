import { AIR, numbered } from "../../support/messages/clearance.js";
import { BY_AIR, eda } from "../../support/messages/export-clearance.js";
import { isLive } from "../world.js";
import { about, hasStatus } from "./declarations.js";
import { someLot } from "./export.js";

const TABLE = "exportDeclarations";
const changedNumber = (row) => JSON.parse(row.change).declarationNumber;

const lodgeChange = (status) => (world) =>
  about(
    world,
    TABLE,
    "1ABRK",
    (row) => row.status === status && changedNumber(row),
    (row) => numbered(changedNumber(row)),
  );

const registerChange = (status, recall, changes) => (world) =>
  about(world, TABLE, "1ABRK", hasStatus(status), ({ declarationNumber }, header) => ({
    ...world.recall("1ABRK", recall, { declarationNumber }, header),
    ...world.pick(changes),
  }));

export const exportClearance = {
  EDA(world) {
    if (world.rows("airCargo", { side: "export" }).length > 0 && world.chance(0.5)) {
      const { awbNumber, packages } = world.row("airCargo", ({ side }) => side === "export");
      return ["1ABRK", eda({ ...BY_AIR, awbNumber, packages: String(packages) }), AIR];
    }
    const isUndeclared = ({ billNumber }) => world.rows(TABLE, { cargoNumber: billNumber }).every(hasStatus("void"));
    const { billNumber, storedAt, packages } = someLot(world, (row) => isLive(row) && isUndeclared(row));
    const kind = world.hasMark(billNumber, "reshipmentRegistered") ? "R" : "E";
    return ["1ABRK", eda({ kind, exportNumber: billNumber, bondedArea: storedAt || "1AWHS", packages })];
  },
  EDC: (world) =>
    about(world, TABLE, "1ABRK", hasStatus("registered"), ({ cargoNumber }) => {
      const isIn = world.rows("cargo", { billNumber: cargoNumber, storedAt: "" }).length === 0;
      return { condition: isIn && world.chance(0.85) ? "" : world.pick(["X", "X", "I", "K", "Y"]) };
    }),
  CEE: (world) =>
    about(world, TABLE, "customs", (row) => row.changeAwaitsApproval || (row.status === "declared" && !row.examinedAt)),
  EDA01: registerChange("declared", "EDD", [{ invoiceAmount: "600000" }, { packages: "20" }]),
  EDE: lodgeChange("declared"),
  EAA: registerChange("permitted", "EAB", [
    { changeKind: "S", changeReason: "1", vessel: "DEMO2" },
    { changeKind: "N", changeReason: "1", packages: "10" },
  ]),
  EAC: lodgeChange("permitted"),
  PAE: (world) => about(world, TABLE, "customs", hasStatus("declared")),
};
