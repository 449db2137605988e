import { checkUnmarked } from "../common/marks.js";
import { returnToArea } from "../common/movements.js";
import { CANCEL } from "../common/process-types.js";
import { takesPart } from "../common/storage-places.js";
import { type Context, defineProcedure } from "../procedure.js";
import { approvedTransportOf } from "../transport/common/on-the-road.js";
import { returnPart } from "./common/lot-parts.js";
import { changeableVanning, type VannedContainer } from "./common/vanned-container.js";
import { announceChange } from "./common/vanning.js";
import { arriveIfComplete, isDeclaredIn, undoArrival } from "./common/yard-arrival.js";

type Cancelling = Context<"VAC">;

export const cancelVanning = defineProcedure("VAC", (context) => {
  const { input, now, store, refuse } = context;
  const container = changeableVanning(context);
  const { containerNumber, storedAt, boundFor } = container;
  const held = store.stowage.billsIn(containerNumber);
  const named = input.cargo.map(({ exportNumber }) => exportNumber);
  const stranger = named.findIndex((billNumber) => !held.includes(billNumber));
  if (stranger >= 0) refuse("lotNotInContainer", stranger);
  const isEmptied = named.length === 0 || named.length === held.length;
  if (isEmptied && storedAt) refuse("containerInYard");

  for (const billNumber of isEmptied ? held : named) takeOut(context, container, billNumber);
  store.containers.update(container, { updatedAt: now, ...(isEmptied && { deleted: true, boundFor: "" }) });
  announceChange(context, containerNumber, { processType: CANCEL, formerYard: boundFor });
});

/** A lot goes back to the vanning place with the last of the containers that took it from there. */
function takeOut(
  context: Cancelling,
  { containerNumber, vanningPlace, storedAt }: VannedContainer,
  billNumber: string,
): void {
  const { store, refuse } = context;
  checkUnmarked(context, billNumber, ["onHold"]);
  store.stowage.remove({ billNumber, containerNumber });
  const others = store.stowage
    .containersHolding(billNumber)
    .map((other) => store.containers.get({ containerNumber: other }));
  const sibling = others.find((other) => store.exportContainers.find(other)?.vanningPlace === vanningPlace);
  if (sibling) {
    const isWaiting = sibling.storedAt && !store.cargo.get({ billNumber }).storedAt;
    if (isWaiting) arriveIfComplete(context, billNumber, { area: sibling.storedAt, at: sibling.carriedInAt });
    return;
  }
  if (storedAt && isDeclaredIn(context, billNumber, storedAt)) refuse("declaredInYard");
  if (storedAt) undoArrival(context, billNumber, storedAt);
  const transport = approvedTransportOf(context, billNumber);
  if (transport) store.transportCargo.update({ ...transport, billNumber }, { carriedOutAt: "" });
  const part = store.lotParts.find({ billNumber, area: vanningPlace, state: "vanned" });
  if (part) returnPart(context, part);
  else if (takesPart(context, vanningPlace)) returnToArea(context, billNumber, vanningPlace);
}
