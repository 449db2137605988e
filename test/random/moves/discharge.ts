import { damaged, pid, pki, pkk } from "../../support/messages/discharge.js";
import { correction, dcl01, deletion, osa, renumbering } from "../../support/messages/lists.js";
import { cyb, cyd, cyd01, cye, outsideBill, outsideContainer } from "../../support/messages/outside.js";
import { callOf, isSubmitted } from "./manifest.js";

const isAboard = ({ dischargedAt }) => !dischargedAt;
const canLand = (world) => (row) => isAboard(row) && row.operator !== "99999" && isSubmitted(world, row);
export const serialOf = (containerNumber) => Number(containerNumber.slice(4, 10));

export const arriving = (world) => ({ carryInDate: world.today, carryInTime: world.time });
const newBill = (world) => ({ billNumber: world.newBill(), ...world.amounts() });
const packedBill = (world) => ({
  ...newBill(world),
  containers: world.some([world.newSerial(), world.newSerial()]).map(outsideContainer),
});

export const discharge = {
  PID: (world) => [
    "1ACAR",
    pid({ ...callOf(world.row("manifests", (row) => row.submittedAt)), arrivalDate: world.today }),
  ],
  PKI(world) {
    const share = world.row("manifestShares", canLand(world));
    return [share.operator, pki({ ...callOf(share), ...world.period, ...world.maybe(0.3, { withList: "Y" }) })];
  },
  PKK(world) {
    const entry = world.row(world.pick(["manifestContainers", "manifestBills"]), canLand(world));
    const { carrier, ...call } = callOf(entry);
    const unit = entry.billNumber ?? serialOf(entry.containerNumber);
    return [entry.operator, pkk([world.chance(0.15) ? damaged(unit) : unit], { ...call, ...world.period })];
  },
  DCL01(world) {
    const entry = world.row("manifestContainers");
    return ["1ACAR", dcl01([serialOf(entry.containerNumber)], { ...callOf(entry), operator: entry.operator })];
  },
  DCL02: (world) => ["1ACAR", { listNumber: world.row("containerLists", (row) => !row.submittedAt).listNumber }],
  DCX(world) {
    const { listNumber, containerNumber } = world.row("listedContainers", ({ submitted }) => submitted);
    const change = world.pick([correction, deletion, renumbering])(serialOf(containerNumber), world.newSerial());
    return ["1ACAR", { listNumber, changes: [change] }];
  },
  OSA: (world) => [world.pick(["1ACYD", "1ACAR", "1ABRK"]), osa({ endDate: world.today })],
  CYB: (world) => [
    "1ACYD",
    cyb({ ...arriving(world), ...outsideContainer(world.newSerial()), bills: [outsideBill(newBill(world))] }),
  ],
  CYD: (world) => ["1ACYD", cyd({ ...arriving(world), ...packedBill(world) })],
  CYD01: (world) => ["1ACYD", cyd01(packedBill(world))],
  CYE(world) {
    const { announcedUnder } = world.row("containers", (row) => row.announcedUnder);
    return ["1ACYD", cye({ ...arriving(world), outsideApproval: announcedUnder })];
  },
};
