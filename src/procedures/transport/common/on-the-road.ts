import type { Cargo } from "../../../store/common/cargo.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { Transport } from "../../../store/transport/transports.js";
import type { Stamp } from "../../../time/stamp.js";
import type { Arrival } from "../../common/movements.js";
import { NO_OPERATOR } from "../../common/operators.js";
import { isSameCall } from "../../common/ports.js";
import type { Services } from "../../procedure.js";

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
  return liesAtShipside(context, cargo) && !store.marks.has(cargo.billNumber, "transportDeclared");
}

/** Cargo that no yard takes counts as ashore from DMF, until it is carried in or loaded again. */
export function liesAtShipside({ store }: Services, cargo: Cargo): boolean {
  const entry = store.manifestBills.find(cargo);
  if (cargo.carriedInAt || entry?.operator !== NO_OPERATOR || entry.loadedAt) return false;
  return Boolean(store.manifests.get(entry).submittedAt);
}

/** An import container is foreign goods itself, and so needs a permit or a transport approval of its own. */
export function mayContainerMove({ store }: Services, { containerNumber, kind, cleared }: ContainerRecord): boolean {
  return kind !== "import" || cleared || store.marks.has(containerNumber, "containerTransportApproved");
}

/** A transport has arrived with the last of its B/Ls. */
export function endJourney(context: Services, transport: Transport, billNumber: string, arrivedAt: Stamp): void {
  const { store } = context;
  const { transportNumber, entered } = transport;
  store.transportCargo.update({ transportNumber, billNumber }, { arrivedAt });
  store.marks.remove({ number: billNumber, mark: "transportDeclared" });
  settleCarryOuts(context, billNumber);
  if (entered.bills.every((bill) => store.transportCargo.get({ ...bill, transportNumber }).arrivedAt)) {
    store.transports.update(transport, { status: "arrived" });
  }
}

/** Some of a B/L has been seen to arrive, so no carry-out of it can be cancelled any more. */
export function settleCarryOuts({ store }: Services, billNumber: string): void {
  for (const number of [billNumber, ...store.stowage.containersHolding(billNumber)]) store.carryOuts.remove({ number });
}

export function receiveContainer({ now, store }: Services, containerNumber: string, { area, at }: Arrival): void {
  store.containers.update({ containerNumber }, { storedAt: area, carriedInAt: at, boundFor: "", updatedAt: now });
  store.carryOuts.remove({ number: containerNumber });
}

/** デバンニング */
export function unpack(context: Services, billNumber: string, arrival: Arrival): void {
  const { store } = context;
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.stowage.update({ billNumber, containerNumber }, { unpacked: true });
    if (store.stowage.billsIn(containerNumber).length > 0) continue;
    receiveContainer(context, containerNumber, arrival);
    endEmptied(context, containerNumber);
  }
}

/** A container's record ends once it is empty, unless customs holds it. A next port that CMF03 has named no longer expects it. */
export function endEmptied({ store }: Services, containerNumber: string): void {
  const record = store.containers.get({ containerNumber });
  for (const entry of store.manifestContainers.ofContainer(containerNumber)) {
    const isAhead = entry.enteredWith === "CMF03" && !entry.dischargedAt && !isSameCall(entry, record);
    if (isAhead) store.manifestContainers.remove(entry);
  }
  store.containers.update({ containerNumber }, { deleted: !store.marks.has(containerNumber, "containerOnHold") });
}
