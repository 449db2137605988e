import { warnOfCheckDigit } from "../common/containers.js";
import { CORRECT } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { approvedTransportOf } from "../transport/common/on-the-road.js";
import { checkFreeForExport } from "./common/container-reuse.js";
import { changeableVanning, type VannedContainer } from "./common/vanned-container.js";
import { announceChange, yardAt } from "./common/vanning.js";

type Correcting = Context<"VAD">;

export const correctVanning = defineProcedure("VAD", (context) => {
  const { input, now, store } = context;
  const container = changeableVanning(context);
  const formerYard = container.storedAt || container.boundFor;
  const containerNumber = input.newContainerNumber || container.containerNumber;
  const isRenumbered = containerNumber !== container.containerNumber;
  if (input.destination && input.destination !== formerYard) redirect(context, container);
  const { containerSize, containerType, seals } = input;
  store.containers.update(container, { containerSize, containerType, seals, updatedAt: now });
  if (isRenumbered) renumber(context, container, containerNumber);

  const formerContainerNumber = isRenumbered ? container.containerNumber : "";
  announceChange(context, containerNumber, { processType: CORRECT, formerContainerNumber, formerYard });
  return { containerNumber };
});

function redirect(context: Correcting, container: VannedContainer): void {
  const { input, store, refuse } = context;
  yardAt(context, input.destination);
  if (container.storedAt) refuse("containerInYard");
  const transports = store.stowage.billsIn(container.containerNumber).map((bill) => approvedTransportOf(context, bill));
  if (transports.some((transport) => transport && transport.destination !== input.destination))
    refuse("otherDestination");
  store.containers.update(container, { boundFor: input.destination });
}

/** The record under the wrong number ends, and its gate slips pass to the right one. */
function renumber(context: Correcting, container: VannedContainer, containerNumber: string): void {
  const { store } = context;
  const wrongNumber = container.containerNumber;
  checkFreeForExport(context, containerNumber);
  warnOfCheckDigit(context, containerNumber);
  store.containers.renew({ ...store.containers.get(container), containerNumber });
  store.exportContainers.save({ ...container, containerNumber });
  store.marks.move(wrongNumber, containerNumber);
  store.gateSlips.move(wrongNumber, containerNumber);
  for (const billNumber of store.stowage.billsIn(wrongNumber)) {
    store.stowage.remove({ billNumber, containerNumber: wrongNumber });
    store.stowage.save({ billNumber, containerNumber, unpacked: false });
  }
  store.containers.update(container, { deleted: true, storedAt: "", boundFor: "" });
}
