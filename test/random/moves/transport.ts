import { billsOf, cancelOlc, cancelSot, ola, olc, olc20, sot } from "../../support/messages/transport.js";
import { isStoredImport } from "../world.js";

const ofStatus = (world, ...statuses) => world.row("transports", ({ status }) => statuses.includes(status));
const numberOf = ({ transportNumber }) => ({ transportNumber });

/** From where the cargo lies, or is to be discharged. */
function route(world) {
  const isFree = (row) =>
    row.kind !== "expected" && !row.deleted && !world.hasMark(row.billNumber, "transportDeclared");
  const cargo = world.row("cargo", (row) => isFree(row) && (row.storedAt || (row.operator && world.chance(0.3))));
  const origin = cargo.storedAt || (cargo.operator === "99999" ? cargo.dischargePort : cargo.operator);
  const destination = world.pick(
    ["1AWHS", "1AWHS", "1AWHS", "2AWHS", "1ACYD", "1AOUT"].filter((area) => area !== origin),
  );
  const neighbours = world.chance(0.6) ? world.containersHolding(cargo.billNumber) : [];
  const sharers = neighbours.flatMap((containerNumber) => world.rows("stowage", { containerNumber, unpacked: 0 }));
  const numbers = new Set([cargo, ...sharers].map(({ billNumber }) => billNumber));
  const bills = billsOf(...numbers).map((bill) => ({ ...bill, value: "5000", valueCurrency: "USD" }));
  const startMoment = cargo.storedAt || cargo.operator === "99999" ? "" : "I";
  return { startMoment, origin, destination, bills, ...(cargo.kind === "temporaryLanding" && { transportKind: "KR" }) };
}

export const transport = {
  OLC(world) {
    if (world.chance(0.1)) return ["1ABRK", cancelOlc(ofStatus(world, "waiting", "underExamination").transportNumber)];
    return ["1ABRK", olc(route(world))];
  },
  OLA(world) {
    const { startMoment, ...particulars } = route(world);
    return ["1ABRK", ola(particulars)];
  },
  OLC20: (world) => ["1ABRK", olc20(world.pick(["", "", "I"]), ofStatus(world, "registered").transportNumber)],
  CET(world) {
    const examined = world.row(world.pick(["transports", "airTransports"]), (row) => row.status === "underExamination");
    return [`${examined.origin[0] === "2" ? 2 : 1}ACUS`, numberOf(examined)];
  },
  SAT(world) {
    const isGoingOutside = ({ status, destination }) => status === "approved" && destination === "1AOUT";
    return ["1ACUS", numberOf(world.row(world.pick(["transports", "transports", "airTransports"]), isGoingOutside))];
  },
  SOT(world) {
    const { declarant, transportNumber } = world.row(
      world.pick(["transports", "transports", "airTransports"]),
      ({ status }) => status === "approved",
    );
    const extension = sot({ processType: "3", transportNumber, plannedEnd: world.inDays(9) });
    return [declarant, world.pick([cancelSot(transportNumber), extension, sot({ transportNumber, purpose: "OTH" })])];
  },
  PAM(world) {
    const { storedAt, billNumber } = world.row("cargo", isStoredImport);
    const approval = {
      kind: "OLM",
      billNumber,
      permitNumber: `PAPER0000${world.pick([11, 12, 13])}`,
      destination: "2AWHS",
    };
    const isDeclared = world.hasMark(billNumber, "transportDeclared");
    return [storedAt, isDeclared ? { processType: "1", kind: "OLM", billNumber } : { processType: "9", ...approval }];
  },
};
