import { bia, biaBoatNote, biaContainer, biaInspected, biaTransport } from "../../support/messages/bia.js";
import { goods } from "../../support/messages/cargo.js";
import { bib, bix } from "../../support/messages/records.js";
import { isStored, isStoredImport } from "../world.js";
import { arriving, serialOf } from "./discharge.js";

const ACCIDENT = { accidentFlag: "Z", accidentCodes: ["BROKN"] };

/** What arrives is mostly what was sent. */
function counted(world, billNumber) {
  const [cargo] = world.rows("cargo", { billNumber });
  return { number: billNumber, packages: world.chance(0.2) ? "19" : cargo?.packages, ...world.maybe(0.05, ACCIDENT) };
}

function arrival(world) {
  const load = world.row("carryOuts", ({ destination }) => destination);
  const bills = world.rows("stowage", { containerNumber: load.number, unpacked: 0 }).map((row) => row.billNumber);
  const billNumber = bills[0] ?? load.number;
  const today = { carryInDate: world.today };
  const transports = world.rows("transportCargo", { billNumber, arrivedAt: "" });
  const inspections = world.rows("marks", { number: billNumber, mark: "inspectionOrdered" });
  const houses = world.rows("houses", { masterBillNumber: billNumber });
  const ways = [
    bia([counted(world, billNumber)], today),
    ...houses.map((house) => bia([counted(world, house.billNumber)], today)),
    ...transports.map(({ transportNumber }) => biaTransport(transportNumber, today)),
    ...inspections.map(({ reference }) => biaInspected(reference, today)),
    ...(bills.length > 0 ? [biaContainer(serialOf(load.number), today)] : []),
  ];
  return [load.destination, world.pick(ways)];
}

export const carryIn = {
  BIA(world) {
    if (world.chance(0.8)) return arrival(world);
    const { billNumber } = world.row("manifestBills", ({ operator }) => operator === "99999");
    return [
      "1AWHS",
      (world.chance(0.7) ? biaBoatNote : bia)([counted(world, billNumber)], { carryInDate: world.today }),
    ];
  },
  BIB: (world) => ["1AWHS", bib({ ...arriving(world), billNumber: world.newBill(), ...world.amounts() })],
  BIX(world) {
    const { registrant, billNumber } = world.row("outsideArrivals", ({ cancelled }) => !cancelled);
    return [registrant, bix({ billNumber, ...(world.chance(0.3) && { newBillNumber: world.newBill() }) })];
  },
  SAI(world) {
    const { storedAt, billNumber } = world.row("cargo", isStoredImport);
    const recalled = world.recall(storedAt, "SAI11", { billNumber });
    return [storedAt, { ...recalled, reason: "MIS", ...world.pick([world.amounts(), { goods: "LINEN" }]) }];
  },
  CCX(world) {
    const { storedAt, billNumber } = world.row("cargo", isStored);
    return [storedAt, { billNumber, ...ACCIDENT, accidentFlag: world.pick(["Z", "M"]) }];
  },
  SCR(world) {
    const isNew = world.chance(0.5);
    const billNumber = isNew ? world.newBill() : world.row("cargo", ({ origin }) => origin === "SCR").billNumber;
    const voyage = { vessel: "DEMO1", carrier: "DEMO", dischargePort: "JPTYO", loadingPort: "KRPUS" };
    const cargo = { billNumber, bondedArea: "1AOUT", ...voyage, ...goods, ...world.amounts() };
    return ["1ABRK", { processType: isNew ? "9" : world.pick(["1", "5"]), ...cargo }];
  },
};
