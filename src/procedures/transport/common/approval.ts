import type { Outputs } from "../../../generated/layouts.js";
import type { Transport } from "../../../store/transport/transports.js";
import { addDays, type Day, dayOf } from "../../../time/stamp.js";
import { leaveArea } from "../../common/movements.js";
import { takesPart } from "../../common/storage-places.js";
import type { Draft, Sending, Services } from "../../procedure.js";
import { managerOf, nameOfPlace } from "./places.js";

const USUAL_DAYS = 7;
const [SIMPLE, BY_DOCUMENTS] = ["1", "2"];

/** Sets the period, from which the cargo may leave. */
export function approve(context: Services, transport: Transport): Transport {
  const { now, today, store } = context;
  const { bills } = transport.entered;
  // Nobody can confirm a carry-out from the ship's side, or from another place outside the system.
  if (!takesPart(context, transport.origin)) {
    for (const bill of bills) {
      leaveArea(context, bill.billNumber, { at: now, transportNumber: transport.transportNumber });
      store.transportCargo.update({ ...transport, ...bill }, { carriedOutAt: now });
    }
  }
  return store.transports.update(transport, {
    status: "approved",
    approvedAt: now,
    ...periodOf(transport.entered, today),
  });
}

export function periodOf(
  { plannedStart, plannedEnd }: Transport["entered"],
  approvalDate: Day,
): Pick<Transport, "periodStart" | "periodEnd"> {
  const periodStart = plannedStart && plannedStart > approvalDate ? plannedStart : approvalDate;
  return { periodStart, periodEnd: plannedEnd >= periodStart ? plannedEnd : addDays(periodStart, USUAL_DAYS) };
}

export const hasSeveralBills = ({ entered }: Transport): boolean => entered.bills.length > 1;

export function announceApproval(
  context: Sending<{ transportApproval: "SAS037"; transportApprovalOfBills: "SAS038" }>,
  transport: Transport,
): void {
  const output = hasSeveralBills(transport) ? "transportApprovalOfBills" : "transportApproval";
  context.send[output](transport.declarant, transportValues(context, transport));
}

/** Tells the bonded areas at both ends what is to leave and to come. */
export function announceCargo(
  context: Sending<{ approvedCargo: "SAS041"; approvedCargoOfBills: "SAS042" }>,
  transport: Transport,
): void {
  const managers = [transport.origin, transport.destination].map((place) => managerOf(context, place));
  const others = managers.filter((manager) => manager !== transport.declarant);
  const output = hasSeveralBills(transport) ? "approvedCargoOfBills" : "approvedCargo";
  context.send[output](others, transportValues(context, transport));
}

/** Fits the outputs for one B/L and those for several alike. */
export function transportValues(context: Services, transport: Transport): Draft<Outputs["SAS037"] & Outputs["SAS038"]> {
  const { store, registry, pick } = context;
  const { entered } = transport;
  const bills = entered.bills.map((bill) => {
    const cargo = store.cargo.find(bill);
    const containerCount = store.stowage.containersHolding(bill.billNumber).length;
    return pick("transportedCargo", { ...cargo?.text, ...cargo, ...bill, containerCount });
  });
  return {
    ...entered,
    ...transport,
    ...bills[0],
    bills,
    examination: transport.declaredAt && (transport.examined ? BY_DOCUMENTS : SIMPLE),
    declarationDate: dayOf(transport.declaredAt),
    approvalDate: dayOf(transport.approvedAt),
    principalName: entered.principalName || registry.users.get(entered.principal || transport.declarant)?.name,
    originName: nameOfPlace(context, transport.origin),
    destinationName: nameOfPlace(context, transport.destination),
  };
}
