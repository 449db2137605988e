import { runAutomaticStarts } from "../../common/automatic-starts.js";
import { placeMark } from "../../common/marks.js";
import { type Arrival, enterArea } from "../../common/movements.js";
import type { Context, Services } from "../../procedure.js";
import { approvedTransportOf, endJourney } from "../../transport/common/on-the-road.js";
import { undoMovement } from "./lot-movements.js";
import { hasLooseParts } from "./lot-parts.js";

/** A vanned lot is in the yard once the last of its containers is. That ends its transport, and starts its declaration. */
export function arriveIfComplete(context: Services, billNumber: string, arrival: Arrival): void {
  const { store } = context;
  const containers = store.stowage.containersHolding(billNumber);
  const isComing = (containerNumber: string): boolean => Boolean(store.containers.get({ containerNumber }).boundFor);
  if (containers.length === 0 || containers.some(isComing) || hasLooseParts(context, billNumber)) return;
  const transport = approvedTransportOf(context, billNumber);
  enterArea(context, billNumber, { ...arrival, transportNumber: transport?.transportNumber });
  if (transport) endJourney(context, transport, billNumber, arrival.at);
  runAutomaticStarts(context, "carryIn", billNumber, arrival.area);
}

/** Undoes that, if it has happened. */
export function undoArrival(context: Services, billNumber: string, yard: string): void {
  const { store } = context;
  const cargo = store.cargo.get({ billNumber });
  if (cargo.storedAt !== yard || hasLooseParts(context, billNumber)) return;
  undoMovement(context, billNumber, yard, "in");
  const earlier = store.movements.ofBill(billNumber).findLast(({ direction }) => direction === "in");
  store.cargo.update(cargo, { storedAt: "", carriedInAt: earlier?.movedAt ?? "" });
  const transport = store.transports.ofBill(billNumber).findLast(({ destination }) => destination === yard);
  if (!transport || !store.transportCargo.get({ ...transport, billNumber }).arrivedAt) return;
  store.transportCargo.update({ ...transport, billNumber }, { arrivedAt: "" });
  store.transports.update(transport, { status: "approved" });
  placeMark(context, billNumber, "transportDeclared", transport.transportNumber);
}

/** An export was declared while the lot lay in this yard, or for when it would. */
export function isDeclaredIn({ store }: Services, billNumber: string, yard: string): boolean {
  return store.exportLots.of(billNumber).declaredIn === yard;
}

/** Keeps the vessel and voyage that the yard expects to load a container on. */
export function planVoyage({ input, store }: Context<"CYA" | "CYC">): void {
  const { containerNumber, vessel, voyage } = input;
  store.containers.update({ containerNumber }, { vessel });
  store.exportContainers.save({ containerNumber, voyage });
}
