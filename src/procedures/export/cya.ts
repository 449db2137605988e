import type { ContainerRecord } from "../../store/common/containers.js";
import { carryIn } from "../common/carry-in.js";
import { EMPTY, warnOfCheckDigit } from "../common/containers.js";
import type { Arrival } from "../common/movements.js";
import { NO_OPERATOR, ownBondedArea } from "../common/operators.js";
import { checkPlannedVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { receiveContainer } from "../transport/common/on-the-road.js";
import { arrivalIn } from "./common/carry-in-moment.js";
import { checkFreeForExport } from "./common/container-reuse.js";
import { arriveIfComplete, planVoyage } from "./common/yard-arrival.js";

type CarryingIn = Context<"CYA">;

export const carryInExportContainer = defineProcedure("CYA", (context) => {
  const { input, store, refuse } = context;
  const arrival = arrivalIn(context, ownBondedArea(context));
  checkPlannedVessel(context, input.vessel);
  const record = store.containers.find(input);
  const container = record?.deleted ? undefined : record;
  const isExpected = container?.kind === "export" && container.boundFor === arrival.area;
  if (input.boatNote) return carryInByBoatNote(context, container, arrival);
  if (isExpected && input.emptyOrFull === EMPTY) refuse("recordedFull");
  if (!isExpected) registerEmpty(context);

  receiveContainer(context, input.containerNumber, arrival);
  planVoyage(context);
  for (const billNumber of store.stowage.billsIn(input.containerNumber)) arriveIfComplete(context, billNumber, arrival);
});

/** An empty container has had no vanning, so its record starts here. */
function registerEmpty(context: CarryingIn): void {
  const { input, procedure, now, store, refuse } = context;
  const { containerNumber, containerSize, containerType } = input;
  if (input.emptyOrFull !== EMPTY) refuse("notBoundHere");
  checkFreeForExport(context, containerNumber);
  warnOfCheckDigit(context, containerNumber);
  const kept = { ...(containerSize && { containerSize }), ...(containerType && { containerType }) };
  store.containers.renew({
    containerNumber,
    ...kept,
    origin: procedure,
    kind: "export",
    emptyOrFull: EMPTY,
    updatedAt: now,
  });
  store.exportContainers.save({ containerNumber, vanningPlace: "", vanner: "" });
}

/** A temporarily landed container that no yard has discharged comes from the ship's side. */
function carryInByBoatNote(context: CarryingIn, record: ContainerRecord | undefined, arrival: Arrival): void {
  const { input, store, refuse } = context;
  const container = record && liesAtShipside(context, record, arrival.area) ? record : refuse("notAtShipside");
  if (input.emptyOrFull && input.emptyOrFull !== container.emptyOrFull) {
    refuse(container.emptyOrFull === EMPTY ? "recordedEmpty" : "recordedFull");
  }

  receiveContainer(context, input.containerNumber, arrival);
  const isHere = (containerNumber: string): boolean =>
    store.containers.get({ containerNumber }).storedAt === arrival.area;
  for (const billNumber of store.stowage.billsIn(input.containerNumber)) {
    if (store.stowage.containersHolding(billNumber).every(isHere)) carryIn(context, billNumber, arrival);
  }
}

function liesAtShipside({ store, registry }: CarryingIn, container: ContainerRecord, yard: string): boolean {
  const entry = store.manifestContainers.find(container);
  if (container.kind !== "temporaryLanding" || container.storedAt || container.boundFor) return false;
  if (entry?.operator !== NO_OPERATOR || entry.loadedAt || !store.manifests.get(entry).submittedAt) return false;
  return Boolean(registry.officeOverArea(yard)?.ports.includes(entry.dischargePort));
}
