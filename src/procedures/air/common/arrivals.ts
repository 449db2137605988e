import type { AirTransport } from "../../../store/air/air-transports.js";
import type { AirCargo, AwbKey } from "../../../store/air/awbs.js";
import { leaveArea } from "../../common/movements.js";
import { withdrawWaitingTransports } from "../../common/waiting-transports.js";
import type { Checking, Services } from "../../procedure.js";
import { unpack } from "../../transport/common/on-the-road.js";
import { move } from "./consignments.js";
import { awbOn, kindOf } from "./routes.js";

const SLIP_DIGITS = 7;

/** The states of sea cargo that keep it from the airport for now, and those that do so for good. */
export const STAYING_MARKS = ["onHold", "accident", "correctionPending", "manualHandling"] as const;
export const REMOVING_MARKS = [
  "lossReported",
  "destruction",
  "seizedOnSite",
  "seizedByCustoms",
  "storesLoading",
] as const;

/** Carry-in slips and LDR numbers are of one series, since BIL01 takes both in one item. */
export const issueSlipNumber = ({ store }: Services): string =>
  String(store.counters.next("airSlip")).padStart(SLIP_DIGITS, "0");

/** Brings all the cargo of an approved transport to its destination. */
export function endAirTransport(context: Checking<"switchUnconfirmed">, transport: AirTransport): void {
  const { store } = context;
  const { origin, destination } = transport;
  for (const carried of transport.awbs) {
    const awb = awbOn(transport, carried);
    if (kindOf(transport) === "seaToAir") {
      if (!isSwitchConfirmed(context, awb)) confirmOnArrival(context, store.awbs.get(awb), transport);
      // BIL may have carried it in ahead of the others.
      if (store.awbs.get(awb).awaited > 0) leaveSeaSide(context, awb, destination);
      continue;
    }
    const stored = Number(carried.packages);
    const forReshipment = kindOf(transport) === "reshipment" ? stored : 0;
    move(context, store.airStock.at(awb, origin), destination, { stored, declared: stored, forReshipment });
    const departure = store.airMarks.find({ ...awb, mark: "onTheRoad" });
    if (departure?.area === origin) store.airMarks.remove(departure);
  }
  store.airTransports.update(transport, { status: "arrived" });
}

/** The air carry-in that ends a switch from the sea. It brings the packages that CHG gave, and adds none. */
export function receiveFromSea(
  context: Checking<"switchUnconfirmed" | "awbBoundElsewhere" | "awbNotAwaited">,
  awb: AirCargo,
  area: string,
  index?: number,
): void {
  const { store, refuse } = context;
  if (!isSwitchConfirmed(context, awb)) refuse("switchUnconfirmed", index);
  if (awb.awaited === 0) {
    if (store.airStock.at(awb, area).stored === 0) refuse("awbNotAwaited", index);
    return;
  }
  const transport = transportFromSea(context, awb);
  if (transport && transport.destination !== area) refuse("awbBoundElsewhere", index);
  leaveSeaSide(context, awb, area);
  const isLast = transport?.awbs.every((carried) => {
    const other = awbOn(transport, carried);
    return isSwitchConfirmed(context, other) && store.awbs.get(other).awaited === 0;
  });
  if (transport && isLast) store.airTransports.update(transport, { status: "arrived" });
}

/** The declared transport that is to take switched cargo to the airport. */
export function transportFromSea({ store }: Services, awb: AwbKey): AirTransport | undefined {
  return store.airStock
    .ofAwb(awb)
    .flatMap(({ area }) => store.airTransports.openFrom(area))
    .find((open) => kindOf(open) === "seaToAir" && open.awbs.some(({ awbNumber }) => awbNumber === awb.awbNumber));
}

export function isSwitchConfirmed({ store }: Services, awb: AwbKey): boolean {
  return Boolean(store.airMarks.find({ ...awb, mark: "switchConfirmed" }));
}

/** Ends the sea record, and gives the LDR number under which the AWB is awaited. */
export function confirmSwitch(context: Services, awb: AirCargo, transport: AirTransport | undefined): string {
  const { now, store } = context;
  const { billNumber, storedAt } = store.cargo.get(awb);
  unpack(context, billNumber, { area: storedAt, at: now });
  leaveArea(context, billNumber, { at: now, permitNumber: transport?.transportNumber });
  withdrawWaitingTransports(context, billNumber);
  store.cargo.update(awb, { deleted: true });
  store.airMarks.save({ ...awb, mark: "switchConfirmed" });
  return store.awbs.update(awb, { awaited: awb.packages, slipNumber: issueSlipNumber(context) }).slipNumber;
}

/** An air transport needs no carry-out, so its arrival stands for CHH, unless the sea cargo may not leave. */
function confirmOnArrival(context: Checking<"switchUnconfirmed">, awb: AirCargo, transport: AirTransport): void {
  const { store, refuse } = context;
  if (!store.cargo.find(awb) || store.marks.has(awb.billNumber, ...STAYING_MARKS, ...REMOVING_MARKS))
    refuse("switchUnconfirmed");
  confirmSwitch(context, awb, transport);
}

function leaveSeaSide(context: Services, awb: AwbKey, area: string): void {
  const { store } = context;
  for (const stock of store.airStock.ofAwb(awb)) move(context, stock, area, stock);
  store.awbs.update(awb, { awaited: 0 });
}
