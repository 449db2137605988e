import type { ContainerRecord } from "../../store/common/containers.js";
import { timeOf } from "../../time/stamp.js";
import { EMPTY } from "../common/containers.js";
import { checkUnmarked } from "../common/marks.js";
import { ownBondedArea } from "../common/operators.js";
import { CANCEL } from "../common/process-types.js";
import { checkPlannedVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { arrivalIn } from "./common/carry-in-moment.js";
import { restateCarryIn } from "./common/lot-movements.js";
import { isDeclaredIn, planVoyage, undoArrival } from "./common/yard-arrival.js";

type Correcting = Context<"CYC">;

export const correctYardCarryIn = defineProcedure("CYC", (context) => {
  const { input, store, refuse } = context;
  const yard = ownBondedArea(context);
  const container = store.containers.find(input);
  if (container?.kind !== "export" || container.deleted) return refuse("notCarriedInHere");
  if (container.carriedInAt && !container.storedAt && !container.boundFor) refuse("containerLoaded");
  if (container.storedAt !== yard) refuse("notCarriedInHere");
  checkUnmarked(context, container.containerNumber, ["containerOnHold"]);
  if (input.processType === CANCEL) cancel(context, container);
  else correct(context, container);
});

function correct(context: Correcting, container: ContainerRecord): void {
  const { input, now, store } = context;
  const carryInTime = input.carryInTime || timeOf(container.carriedInAt);
  const { area, at } = arrivalIn({ ...context, input: { ...input, carryInTime } }, container.storedAt);
  checkPlannedVessel(context, input.vessel);
  planVoyage(context);
  store.containers.update(container, {
    containerSize: input.containerSize || container.containerSize,
    containerType: input.containerType || container.containerType,
    carriedInAt: at,
    updatedAt: now,
  });
  for (const billNumber of store.stowage.billsIn(container.containerNumber)) {
    const cargo = store.cargo.get({ billNumber });
    if (cargo.storedAt !== area || cargo.carriedInAt !== container.carriedInAt) continue;
    store.cargo.update(cargo, { carriedInAt: at });
    restateCarryIn(context, billNumber, area, { ...cargo, movedAt: at });
  }
}

/** A full container is on its way again. An empty one had no record before it came. */
function cancel(context: Correcting, container: ContainerRecord): void {
  const { now, store, refuse } = context;
  const yard = container.storedAt;
  for (const billNumber of store.stowage.billsIn(container.containerNumber)) {
    if (isDeclaredIn(context, billNumber, yard)) refuse("declaredInYard");
    checkUnmarked(context, billNumber, ["onHold"]);
    undoArrival(context, billNumber, yard);
  }
  const state = container.emptyOrFull === EMPTY ? { deleted: true } : { boundFor: yard };
  store.containers.update(container, { storedAt: "", carriedInAt: "", vessel: "", updatedAt: now, ...state });
  store.exportContainers.save({ containerNumber: container.containerNumber, voyage: "" });
}
