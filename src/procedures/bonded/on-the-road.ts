import type { Cargo } from "../../store/cargo.js";
import type { Transport } from "../../store/transports.js";
import type { Stamp } from "../../time/stamp.js";
import type { Services } from "../procedure.js";
import type { Arrival } from "../shared/movements.js";
import { NO_OPERATOR } from "../shared/operators.js";

/** 揚地せん議有 */
export const hasOpenLandingPlace = ({ transportKind }: Transport): boolean => transportKind === "EA";

/** The approved transport under which a B/L is travelling, or is about to. */
export function approvedTransportOf({ store }: Services, billNumber: string): Transport | undefined {
  const transportNumber = store.marks.find({ number: billNumber, mark: "transportDeclared" })?.reference ?? "";
  const transport = store.transports.find({ transportNumber });
  return transport?.status === "approved" ? transport : undefined;
}

/** It leaves the ship's side on a boat note alone, or under a transport whose landing place is still to be settled. */
export function comesByBoatNote(context: Services, cargo: Cargo): boolean {
  const { store } = context;
  const transport = approvedTransportOf(context, cargo.billNumber);
  if (transport) return hasOpenLandingPlace(transport);
  if (cargo.carriedInAt || store.marks.has(cargo.billNumber, "transportDeclared")) return false;
  const entry = store.manifestBills.find(cargo);
  return entry?.operator === NO_OPERATOR && Boolean(store.manifests.get(entry).submittedAt);
}

/** A transport has arrived with the last of its B/Ls. */
export function endJourney({ store }: Services, transport: Transport, billNumber: string, arrivedAt: Stamp): void {
  const { transportNumber, entered } = transport;
  store.transportCargo.update({ transportNumber, billNumber }, { arrivedAt });
  store.marks.remove({ number: billNumber, mark: "transportDeclared" });
  store.carryOuts.remove({ number: billNumber });
  if (entered.bills.every((bill) => store.transportCargo.get({ ...bill, transportNumber }).arrivedAt)) {
    store.transports.update(transport, { status: "arrived" });
  }
}

export function receiveContainer({ now, store }: Services, containerNumber: string, { area, at }: Arrival): void {
  store.containers.update({ containerNumber }, { storedAt: area, carriedInAt: at, boundFor: "", updatedAt: now });
  store.carryOuts.remove({ number: containerNumber });
}

/** デバンニング. A container's record ends once it is empty, unless customs holds it. */
export function unpack(context: Services, billNumber: string, arrival: Arrival): void {
  const { store } = context;
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.stowage.update({ billNumber, containerNumber }, { unpacked: true });
    // Its carry-out can no longer be cancelled, though other cargo may remain to be confirmed.
    store.carryOuts.remove({ number: containerNumber });
    if (store.stowage.billsIn(containerNumber).length > 0) continue;
    receiveContainer(context, containerNumber, arrival);
    store.containers.update({ containerNumber }, { deleted: !store.marks.has(containerNumber, "containerOnHold") });
  }
}
