import {
  AWB,
  AWB2,
  airState,
  awbsOf,
  bin01,
  cdb01,
  consignment,
  hch01,
  kam,
  olt,
  tzc,
} from "../../support/messages/air.js";
import { isStored } from "../world.js";

const AWBS = [AWB, AWB2, "99900000033", "99900000044"];
const HOUSES = ["HOUSE1", "HOUSE2", "HOUSE3", "HOUSE4"];

const newNumber = (world, pool = AWBS) => world.unused(pool, "airCargo", "awbNumber");
const some = (world, awbNumber) =>
  consignment(awbNumber, { packages: world.pick(["4", "10"]), ...world.maybe(0.15, { goods: "FIREWORKS" }) });
const free = (world, side = undefined) =>
  world.row("airStock", (stock) => stock.stored > stock.declared && (!side || stock.side === side));
const awaited = (world, side) => world.row("airCargo", (awb) => awb.awaited > 0 && awb.side === side);

/** Places a state, or lifts it if it is there. */
function toggle(world, side, marks) {
  const [mark, kind] = world.pick(Object.entries(marks));
  const [placed] = world.rows("airMarks", { side, mark });
  const { awbNumber } = placed ?? free(world, side);
  return ["1ACUS", airState(kind, { awbNumber, processType: placed ? "1" : "9" })];
}

export const air = {
  PKG(world) {
    const awbNumber = world.chance(0.4) ? awaited(world, "import").awbNumber : world.pick(AWBS);
    return ["1AAWH", { ...some(world, awbNumber), ...world.maybe(0.1, { transit: "T" }) }];
  },
  HCH01: (world) => ["1ACON", hch01([some(world, newNumber(world, HOUSES))], { masterAwbNumber: world.pick(AWBS) })],
  HPK(world) {
    const { awbNumber, area } = free(world, "import");
    const announced = world.rows("airCargo", { masterAwbNumber: awbNumber }).map((house) => house.awbNumber);
    const houses = announced.length > 0 ? announced : [newNumber(world, HOUSES)];
    return [area, { awbNumber, houses: houses.map((house) => some(world, house)) }];
  },
  CHS(world) {
    const { awbNumber, area, stored } = free(world, "import");
    const children = [1, stored - 1].map((count, index) =>
      consignment(`${awbNumber.slice(-6)}C${index}`, { packages: String(count) }),
    );
    return [area, { awbNumber, children }];
  },
  CDB01: (world) => ["1ACON", cdb01([some(world, newNumber(world))])],
  BIL01: (world) => ["1AAWH", { awbs: awbsOf(awaited(world, "export").awbNumber) }],
  BIL(world) {
    const awbNumber = world.chance(0.5) ? awaited(world, "export").awbNumber : world.pick(AWBS);
    return ["1AAWH", { ...some(world, awbNumber), ...world.maybe(0.5, { reshipment: "Y" }) }];
  },
  OLT01(world) {
    const { awbNumber, area: origin, side } = free(world);
    const destination = world.pick(["1AAWH", "1AAWH", "2AAWH", "2AAWH", "1AOUT"].filter((area) => area !== origin));
    const transportKind = side === "export" ? "R" : world.pick(["G", "G", "G", "T"]);
    return ["1ABRK", olt({ transportKind, origin, destination, awbs: awbsOf(awbNumber) })];
  },
  BIN01(world) {
    const { transportNumber, destination } = world.row(
      "airTransports",
      (row) => row.status === "approved" && row.destination !== "1AOUT",
    );
    return [destination, bin01(transportNumber, world.period)];
  },
  KAM(world) {
    const { awbNumber, area: origin, side } = free(world);
    const route = { origin, destination: origin === "1AAWH" ? "1AAW2" : "1AAWH", side: side[0].toUpperCase() };
    return [origin, kam({ ...route, awbs: awbsOf(awbNumber) })];
  },
  OUT(world) {
    const isPermitted = ({ awbNumber }) => world.rows("airMarks", { awbNumber, mark: "importPermit" }).length > 0;
    const { awbNumber, area } = world.row("airStock", (stock) => stock.stored > 0 && isPermitted(stock));
    return [area, { awbs: awbsOf(awbNumber) }];
  },
  TZC: (world) => ["1ABRK", tzc(world.row("airCargo").awbNumber, { permitEnd: world.inDays(3) })],
  PCH: (world) =>
    toggle(world, "import", { onHold: "HLD", destruction: "DES", lossReported: "LOS", manualHandling: "MAN" }),
  ZAS: (world) =>
    toggle(
      world,
      ...world.pick([
        ["import", { inUld: "ULD" }],
        ["export", { loaded: "XLD", onHold: "XHL" }],
      ]),
    ),
  CHG(world) {
    if (world.chance(0.25)) {
      const { registrant, billNumber, awbNumber } = world.row("airCargo", (awb) => awb.billNumber);
      return [registrant, { ...some(world, awbNumber), billNumber, processType: world.pick(["1", "5"]) }];
    }
    const { billNumber, storedAt, packages } = world.row("cargo", (row) => isStored(row) && row.kind !== "import");
    return [storedAt, { billNumber, ...consignment(newNumber(world), { packages }) }];
  },
  CHH(world) {
    const isWaiting = ({ billNumber }) => world.rows("cargo", { billNumber, deleted: 0 }).length > 0;
    const { awbNumber, registrant } = world.row("airCargo", isWaiting);
    return [registrant, { awbNumber }];
  },
};
